#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "io/tables/headers.hpp"

namespace estiva::io {

/// A sheet's best row of headers for a role.
struct HeaderMatch {
  /// Into the sheet's rows: the last of the headers.
  std::size_t row = 0;
  /// With two rows of them made one.
  Row headers;
  Columns columns;
};

HeaderMatch find_headers(const Sheet& sheet, Role role, const TableOptions& options);

/// A sheet once its headers are found: which rows hold data, and how the file as a whole writes
/// numbers and dates.
class Table {
 public:
  /// The sheet and the options must outlive this. Throws InputError if the headers will not do.
  Table(const Sheet& sheet, Role role, const TableOptions& options, Remarks& remarks);

  [[nodiscard]] const std::vector<const Row*>& rows() const { return rows_; }
  [[nodiscard]] const TableOptions& options() const { return *options_; }
  [[nodiscard]] const std::string& source() const { return sheet_->source; }
  [[nodiscard]] const Sheet& sheet() const { return *sheet_; }
  /// Null if the table has no such column.
  [[nodiscard]] const Column* column(Field field) const;

  /// None where the file does not settle it.
  [[nodiscard]] std::optional<DecimalMark> decimal_mark(Field field) const;
  [[nodiscard]] std::optional<DateOrder> date_order() const { return date_order_; }
  /// For a size in a column and a cell that name none.
  [[nodiscard]] std::optional<Unit> usual_unit() const { return usual_unit_; }
  /// Whether the column says yes with an x, so that an empty cell says no.
  [[nodiscard]] bool is_ticked(Field field) const { return ticked_.contains(field); }
  /// Whether the row has been cut in more places than the headers.
  [[nodiscard]] bool overflows(const Row& row) const;

  /// `order.csv, row 5, column D ("Altura")`.
  [[nodiscard]] std::string place_of(const Row& row, Field field) const;

 private:
  void require_columns(const Row& header, Role role) const;
  void select_rows(const HeaderMatch& match, Remarks& remarks);
  void warn_of_near_misses(Role role, Remarks& remarks) const;
  [[nodiscard]] bool take_units_from(const Row& row);
  [[nodiscard]] bool is_totals(const Row& row, bool has_sizes) const;
  /// None for a row of data.
  [[nodiscard]] std::optional<RemarkCode> why_skipped(const Row& row, const Row& header,
                                                      bool follows_a_gap) const;
  void settle_numbers();
  void settle_dates_and_ticks();
  [[nodiscard]] Details reading_of(Field field, const Column& column) const;
  [[nodiscard]] Remark description(const Row& header) const;

  const Sheet* sheet_;
  const TableOptions* options_;
  Columns columns_;
  std::size_t width_ = 0;
  std::vector<const Row*> rows_;
  std::optional<DecimalMark> decimal_mark_;
  std::map<Field, DecimalMark> column_marks_;
  std::optional<DateOrder> date_order_;
  std::optional<Unit> usual_unit_;
  std::set<Field> ticked_;
};

}  // namespace estiva::io
