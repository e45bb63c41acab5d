// How many boxes a line orders. It may count units, cartons or pallets, or all three; the plan
// needs the number of whatever its sizes are of.
#pragma once

#include "io/tables/line_reader.hpp"

namespace estiva::io {

struct Count {
  std::int64_t boxes = 1;
  /// The column that it comes from.
  Field field = Field::quantity;
  /// How many of each go into one box of the plan. Zero where that is not known.
  double units_each = 0;
  double cartons_each = 0;
  double pallets_each = 0;
  /// The column counts something else, and a factor turned it into boxes.
  bool is_converted = false;
};

class Counter {
 public:
  /// `products` may be null.
  Counter(const Table& table, const Table* products, Assumptions& assumptions);

  /// If so, every line must be surveyed before any is counted.
  [[nodiscard]] bool needs_survey() const { return needs_survey_; }
  void survey(LineReader& line);

  [[nodiscard]] bool orders_nothing(const RowReader& cells) const;
  [[nodiscard]] bool is_blank(const RowReader& cells) const;
  Count count(LineReader& line, const Bulk& bulk);

 private:
  const Table& table_;
  Assumptions& assumptions_;
  std::vector<Field> fields_;
  /// There is one count, and nothing to hold it against.
  bool is_plain_ = false;
  bool needs_survey_ = false;
  bool has_lines_in_cartons_ = false;
  /// Of the lines whose product has several units a box: those, and those that order whole boxes
  /// if their quantity is in units.
  int packed_lines_ = 0;
  int whole_box_lines_ = 0;
};

}  // namespace estiva::io
