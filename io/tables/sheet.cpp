#include "io/tables/sheet.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/files.hpp"

namespace estiva::io {

const Cell& Row::at(std::size_t column) const {
  static const Cell empty;
  if (column < cells.size() && cells[column].column == column) return cells[column];
  const auto cell = std::ranges::lower_bound(cells, column, {}, &Cell::column);
  return cell != cells.end() && cell->column == column ? *cell : empty;
}

void Row::put(std::size_t column, Cell cell) {
  if (cell.text.empty()) return;
  cell.column = static_cast<std::uint32_t>(column);
  width = std::max(width, cell.column + 1);
  const auto place = cells.empty() || cells.back().column < column
                         ? cells.end()
                         : std::ranges::lower_bound(cells, column, {}, &Cell::column);
  if (place != cells.end() && place->column == column) {
    *place = std::move(cell);
  } else {
    cells.insert(place, std::move(cell));
  }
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
  throw InputError(
      errors::too_many_cells(limits::kTableCells, limits::kFileBytes >> 20U).at(in_file(source_)));
}

}  // namespace estiva::io
