#pragma once

#include <set>
#include <unordered_map>

#include "io/tables/headers.hpp"

namespace estiva::io {

/// A sheet's best row of headers for a role.
struct HeaderMatch {
  /// Into the sheet's rows: the last of the headers.
  std::size_t row = 0;
  /// With several rows of them made one.
  Row headers;
  Columns columns;
  /// How many rows of headers there are above the last.
  std::size_t rows_above = 0;
  /// The last has only units.
  bool has_units_apart = false;
};

bool has_figures(const Row& row);
HeaderMatch find_headers(const Sheet& sheet, Role role, const TableOptions& options);

/// A sheet once its headers are found: which rows hold data, and how the file as a whole writes
/// numbers and dates.
class Table {
 public:
  /// The sheet and the options must outlive this. Throws InputError if the headers will not do.
  /// With `has_catalogue`, its sizes may be in another table.
  Table(const Sheet& sheet, Role role, const TableOptions& options, Remarks& remarks,
        bool has_catalogue = false)
      : Table(sheet, role, find_headers(sheet, role, options), options, remarks, has_catalogue) {}
  Table(const Sheet& sheet, Role role, HeaderMatch match, const TableOptions& options,
        Remarks& remarks, bool has_catalogue = false);

  [[nodiscard]] const std::vector<const Row*>& rows() const { return rows_; }
  /// With several rows of them made one.
  [[nodiscard]] const Row& headers() const { return headers_; }
  [[nodiscard]] const TableOptions& options() const { return *options_; }
  [[nodiscard]] Place place() const { return sheet_->place(); }
  [[nodiscard]] const Sheet& sheet() const { return *sheet_; }
  /// Null if the table has no such column.
  [[nodiscard]] const Column* column(Field field) const;

  [[nodiscard]] bool has(auto... fields) const { return columns_.has(fields...); }
  [[nodiscard]] const Columns& columns() const { return columns_; }
  /// What the table as a whole leaves open, each with the flag that settles it.
  [[nodiscard]] const InputProblems& doubts() const { return doubts_; }
  /// The rows of totals and subtotals.
  [[nodiscard]] const std::vector<const Row*>& totals() const { return totals_; }
  [[nodiscard]] bool forbids_stacking() const { return forbids_stacking_; }
  /// Whether some row has a weight.
  [[nodiscard]] bool is_weighed() const;
  /// The same table, with the sizes, weight and quantity of one of its numbered packages.
  [[nodiscard]] Table of_package(std::size_t index) const;

  /// Warns of each ignored column that is not plainly harmless, and returns the questions that they
  /// raise. `codes` is the column that joins it to another table, or null.
  [[nodiscard]] InputProblems judge_unread_columns(const Column* codes, bool has_weights,
                                                   Remarks& remarks) const;

  /// The row's own cell; or, where a stop or a client is written only once, the one above.
  [[nodiscard]] const Cell& cell_of(const Row& row, Field field, const Column& column) const;
  /// How 1.200 is taken, where the file does not settle it.
  enum class IfAmbiguous : std::uint8_t { thousands, fraction, none };
  /// For cross-checks: the cell's number, with a weight in kg, or none if it is not plainly one.
  [[nodiscard]] std::optional<double> number_at(const Row& row, const Column& column,
                                                IfAmbiguous guess = IfAmbiguous::thousands) const;

  /// None where the file does not settle it.
  [[nodiscard]] std::optional<DecimalMark> decimal_mark(Field field) const;
  [[nodiscard]] std::optional<DateOrder> date_order() const { return date_order_; }
  /// For a size in a column and a cell that name none.
  [[nodiscard]] std::optional<Unit> usual_unit() const { return usual_unit_; }
  /// Whether the column says yes with an x, so that an empty cell says no.
  [[nodiscard]] bool is_ticked(Field field) const { return ticked_.contains(field); }
  /// Whether the row has been cut in more places than the headers.
  [[nodiscard]] bool overflows(const Row& row) const;

  [[nodiscard]] Place place_of(const Row& row, Field field) const {
    return place_of(row, column(field));
  }
  [[nodiscard]] Place place_of(const Row& row, const Column* it) const;
  /// The flag that reads the column as `meaning`, such as `--column "Peso=total_weight"`.
  [[nodiscard]] OptionChoice flag_for(const Column& column, std::string_view meaning) const;
  /// A remark that names the column, and the flag for `meaning` if that is not empty.
  [[nodiscard]] Remark remark_on(const Column& column, RemarkCode code,
                                 std::string_view meaning = "", Details details = {}) const;
  /// The same for a guess. Its `option` and `value` are the answer that keeps it as `taken`.
  [[nodiscard]] Remark guess_on(const Column& column, RemarkCode code, std::string_view taken,
                                std::string_view meaning, Details details = {}) const;

 private:
  friend class ColumnChecks;

  void require_sizes(const Row& header) const;
  void require_no_rivals(const Row& header) const;
  /// Returns the rows that are neither headers, data nor totals.
  std::vector<const Row*> select_rows(const HeaderMatch& match, Remarks& remarks);
  bool obey(const Row& note, Remarks& remarks);
  void warn_of_near_misses(Remarks& remarks) const;
  void warn_of_many_orders(Remarks& remarks) const;
  /// Whether it has nothing, or for a size or a weight no figure above zero.
  [[nodiscard]] bool is_void(Field field, const Column& column) const;
  void pass_over_empty_columns(const Row& header);
  void check_columns(Remarks& remarks);
  void settle_pounds(Remarks& remarks);
  void settle_blanks(Remarks& remarks);
  void choose_fields_to_fill();
  void take_units_from(std::span<const Row* const> notes, Remarks& remarks);
  void settle_numbers();
  void settle_dates_and_ticks();
  [[nodiscard]] Details reading_of(Field field, const Column& column) const;
  [[nodiscard]] Remark description(const Row& header) const;

  const Sheet* sheet_;
  const TableOptions* options_;
  Role role_;
  bool has_catalogue_;
  Columns columns_;
  Row headers_;
  InputProblems doubts_;
  std::vector<const Row*> totals_;
  /// Some rows were skipped as the contents of a package, so the rest do not make the totals.
  bool has_contents_ = false;
  bool forbids_stacking_ = false;
  /// By row: the row above whose cell it takes. Only these fields are taken so.
  std::unordered_map<const Row*, const Row*> headings_;
  std::set<Field> filled_down_;
  std::size_t width_ = 0;
  std::vector<const Row*> rows_;
  std::optional<DecimalMark> decimal_mark_;
  /// By column.
  std::map<std::size_t, DecimalMark> column_marks_;
  std::optional<DateOrder> date_order_;
  std::optional<Unit> usual_unit_;
  std::set<Field> ticked_;
};

}  // namespace estiva::io
