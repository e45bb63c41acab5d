// A header only suggests what its column is. These checks hold it against the cells.
#pragma once

#include "io/tables/table.hpp"

namespace estiva::io {

/// Changes how the table reads its columns, and adds to its doubts.
class ColumnChecks {
 public:
  ColumnChecks(Table& table, Remarks& remarks)
      : table_(table), columns_(table.columns_), remarks_(remarks) {}

  void run();

 private:
  /// Whether this share of the column's filled cells pass, and it has some.
  template <class Test>
  [[nodiscard]] bool mostly(const Column& column, Test passes, double share = 0.75) const;
  [[nodiscard]] bool holds_numbers(const Column& column) const;
  [[nodiscard]] bool holds_wholes(const Column& column, double least, double most) const;
  [[nodiscard]] const Row* first_difference(const Column& a, const Column& b) const;

  void warn_of_guess(const Column& column, Field field);
  void check_guess(Field field);
  [[nodiscard]] bool speaks_of_places(Field field) const;
  void check_yes_or_no(Field field);
  void choose_weight_column();
  void recognise_cells();
  [[nodiscard]] bool follows_a_weight(const Column& column) const;
  /// Reads an ignored column as the field, if that is free.
  void take(Column column, Field field);
  void check_package_numbers();
  void check_counts();
  void check_other_counts();
  void check_weights();
  /// Whether the one is the other times a count in every row, perhaps with packaging.
  [[nodiscard]] bool is_total_of(const Column& total, const Column& each) const;
  void check_stops(Field field);
  [[nodiscard]] bool numbers_order_lines(const Column& column) const;
  [[nodiscard]] bool follows_the_places(const Column& column) const;
  /// What the rows add up to. None if they agree with the total.
  [[nodiscard]] std::optional<double> sum_against(const Row& totals, Field field,
                                                  double total) const;
  void check_totals();

  Table& table_;
  Columns& columns_;
  Remarks& remarks_;
};

}  // namespace estiva::io
