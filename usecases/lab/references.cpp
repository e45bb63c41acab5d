
#include <algorithm>
#include <span>

#include "core/words/errors/options.hpp"
#include "io/tables/sheets.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"
#include "usecases/lab/results.hpp"

namespace estiva::lab {
namespace {

struct Layout {
  std::size_t first_row = 0;
  std::size_t case_column = 0;
  std::size_t value_column = 1;
};

/// The header may stand under a title. With no column headed "reference", it is the first row, if
/// that has no number.
Layout layout_of(const std::vector<io::Row>& rows) {
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const std::vector<io::Cell>& cells = rows[row].cells;
    const auto value = std::ranges::find(
        cells, "reference", [](const io::Cell& cell) { return io::folded(cell.text); });
    if (value == cells.end()) continue;
    const auto name =
        std::ranges::find_if(cells, [&](const io::Cell& cell) { return &cell != &*value; });
    return {row + 1, name == cells.end() ? 0 : name->column, value->column};
  }
  return {.first_row = rows.empty() || io::numeral_in(rows.front().at(1).text) ? 0U : 1U};
}

}  // namespace

std::map<std::string, double> read_references(std::string bytes, const std::string& source,
                                              std::optional<io::DecimalMark> mark) {
  Remarks remarks;
  const std::vector<io::Row> table =
      io::sheets_in({source, std::move(bytes)}, io::Role::boxes, {}, remarks).front().rows;
  const auto [first_row, case_column, column] = layout_of(table);
  const std::span rows = std::span(table).subspan(first_row);
  for (const io::Row& row : rows) {
    if (const auto numeral = io::numeral_in(row.at(column).text); numeral && !mark)
      mark = io::mark_shown_by(numeral->digits);
  }
  std::map<std::string, double> references;
  for (const io::Row& row : rows) {
    const std::optional<io::Numeral> numeral = io::numeral_in(row.at(column).text);
    if (row.at(column).text.empty()) continue;
    try {
      if (!numeral) throw ValueError(errors::reference_not_a_number());
      if (references.contains(row.at(case_column).text))
        throw ValueError(errors::reference_repeated());
      // Mostly programs write these files, so where nothing shows otherwise 1.200 has a decimal
      // point.
      references[row.at(case_column).text] =
          io::amount_of(numeral->digits, mark.value_or(io::DecimalMark::point)).approximate();
    } catch (const ValueError& error) {
      throw InputError(
          error.at({.file = source, .row = row.number, .column = io::column_letters(column)}));
    }
  }
  return references;
}

}  // namespace estiva::lab
