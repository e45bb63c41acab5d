#include <fmt/format.h>

#include <algorithm>

#include "core/input_error.hpp"
#include "io/tables/sheets.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"
#include "lab/results.hpp"

namespace estiva::lab {

std::map<std::string, double> read_references(std::string bytes, const std::string& source) {
  io::Remarks remarks;
  const std::vector<io::Row> rows =
      io::sheets_in(std::move(bytes), source, io::Role::boxes, {}, remarks).front().rows;
  std::size_t column = 1;
  std::map<std::string, double> references;
  for (const io::Row& row : rows) {
    const std::optional<io::Numeral> numeral = io::numeral_in(row.at(column).text);
    if (&row == rows.data() && !numeral) {
      const auto header = std::ranges::find(
          row.cells, "reference", [](const io::Cell& cell) { return io::folded(cell.text); });
      if (header != row.cells.end()) column = static_cast<std::size_t>(header - row.cells.begin());
      continue;
    }
    if (row.at(column).text.empty()) continue;
    try {
      // Programs write these files, so 1.200 has a decimal point.
      if (!numeral)
        throw io::ValueError("is not a number. Write it in digits, or leave the cell empty.");
      references[row.at(0).text] =
          io::amount_of(numeral->digits,
                        io::mark_shown_by(numeral->digits).value_or(io::DecimalMark::point))
              .approximate();
    } catch (const io::ValueError& error) {
      throw InputError(fmt::format("{}, row {}, column {}: {}", source, row.number,
                                   io::column_letters(column), error.what()));
    }
  }
  return references;
}

}  // namespace estiva::lab
