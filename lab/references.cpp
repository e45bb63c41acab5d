#include <fmt/format.h>

#include <algorithm>

#include "core/input_error.hpp"
#include "io/tables/sheets.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"
#include "lab/results.hpp"

namespace estiva::lab {

std::map<std::string, double> read_references(std::string bytes, const std::string& source,
                                              std::optional<io::DecimalMark> mark) {
  io::Remarks remarks;
  const std::vector<io::Row> rows =
      io::sheets_in(std::move(bytes), source, io::Role::boxes, {}, remarks).front().rows;
  if (rows.empty()) return {};
  const std::vector<io::Cell>& first = rows.front().cells;
  const auto header = std::ranges::find(first, "reference",
                                        [](const io::Cell& cell) { return io::folded(cell.text); });
  const auto column = header == first.end() ? 1U : static_cast<std::size_t>(header - first.begin());
  for (const io::Row& row : rows) {
    if (const auto numeral = io::numeral_in(row.at(column).text); numeral && !mark)
      mark = io::mark_shown_by(numeral->digits);
  }
  std::map<std::string, double> references;
  for (const io::Row& row : rows) {
    const std::optional<io::Numeral> numeral = io::numeral_in(row.at(column).text);
    if (row.at(column).text.empty() || (&row == rows.data() && !numeral)) continue;
    try {
      if (!numeral)
        throw io::ValueError("is not a number. Write it in digits, or leave the cell empty.");
      // Mostly programs write these files, so where nothing shows otherwise 1.200 has a decimal
      // point.
      if (references.contains(row.at(0).text))
        throw io::ValueError("is a second value for its case. Keep one.");
      references[row.at(0).text] =
          io::amount_of(numeral->digits, mark.value_or(io::DecimalMark::point)).approximate();
    } catch (const io::ValueError& error) {
      throw InputError(fmt::format("{}, row {}, column {}: {}", source, row.number,
                                   io::column_letters(column), error.what()));
    }
  }
  return references;
}

}  // namespace estiva::lab
