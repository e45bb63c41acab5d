#include "io/tables/sheet.hpp"

#include <fmt/format.h>

#include "core/input_error.hpp"
#include "core/limits.hpp"

namespace estiva::io {

const Cell& Row::at(std::size_t column) const {
  static const Cell empty;
  return column < cells.size() ? cells[column] : empty;
}

Remark Sheet::remark(RemarkCode code, Details details) const {
  details.emplace_back("file", file);
  if (!is_delimited) details.emplace_back("sheet", name);
  return {code, std::move(details)};
}

std::string column_letters(std::size_t column) {
  std::string letters;
  for (++column; column > 0; column = (column - 1) / 26)
    letters.insert(letters.begin(), static_cast<char>('A' + (column - 1) % 26));
  return letters;
}

void CellBudget::spend(std::size_t cells, std::size_t bytes) {
  cells_ += cells;
  bytes_ += bytes;
  if (cells_ <= limits::kTableCells && bytes_ <= limits::kFileBytes) return;
  throw InputError(fmt::format(
      "{}: has more than the limit of {} cells or {} MB of text. Split it into several files.",
      source_, limits::kTableCells, limits::kFileBytes >> 20U));
}

}  // namespace estiva::io
