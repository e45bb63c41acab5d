// An order's lines as its file has them, so that those which have not left can be written again.
#pragma once

#include "io/tables/out_sheet.hpp"
#include "io/tables/table.hpp"

namespace estiva::io {

class TypedLines {
 public:
  explicit TypedLines(const Table& table);

  /// So many of a line's boxes.
  struct Part {
    std::int64_t boxes = 0;
    std::int64_t of = 0;
  };

  /// The numbers of that shipment's lines. A table with no column of shipments gives all.
  [[nodiscard]] std::vector<std::size_t> numbers_in(std::string_view shipment) const;

  /// The parts, by line number, under the table's headers: a workbook if it came from one, and
  /// otherwise text with its separator. A line's counts and its weight are cut down to its part.
  [[nodiscard]] std::string bytes_of(const std::map<std::size_t, Part>& parts) const;
  /// ".xlsx" or ".csv".
  [[nodiscard]] std::string_view ending() const { return separator_ == 0 ? ".xlsx" : ".csv"; }

 private:
  struct Line {
    std::vector<OutCell> cells;
    /// By column: the figures that are of the whole line, each with any unit that its cell must
    /// name.
    std::map<std::size_t, std::pair<double, std::string>> totals;
  };

  static void note_totals(const Table& table, const Row& row, Line& line);

  OutSheet empty_sheet_;
  std::map<std::size_t, Line> lines_;
  std::optional<std::size_t> shipment_column_;
  /// They cannot be cut down, since their figures may be of one box, or ranges.
  std::vector<std::size_t> unsure_columns_;
  DecimalMark mark_;
  /// Zero for a workbook.
  char separator_;
};

}  // namespace estiva::io
