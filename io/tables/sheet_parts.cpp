// Tells apart the tables of a sheet that has several.
#include <algorithm>

#include "io/tables/sheet_choice.hpp"
#include "io/tables/table.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

/// Where a table starts, with its title, and what its headers show.
struct Start {
  std::size_t row = 0;
  HeaderMatch match;
  bool is_of_trucks = false;
  /// Its title is such as "Back orders".
  bool is_aside = false;

  /// After a page break the headers come again, perhaps without their units.
  [[nodiscard]] bool repeats(const Start& last) const {
    return !is_aside && !last.is_aside &&
           std::ranges::all_of(match.headers.cells, [&](const Cell& it) {
             return last.match.headers.at(it.column).text.starts_with(it.text);
           });
  }

  [[nodiscard]] bool is_cargo(bool has_sizes, bool has_counts) const {
    return !is_of_trucks && !is_aside && match.columns.has_sizes() == has_sizes &&
           match.columns.has_counts() == has_counts;
  }
};

/// For the rows from `first` that have no figures, and `data`, which follows them.
Start start_at(const Sheet& sheet, std::size_t first, std::size_t data) {
  const auto rows = std::span(sheet.rows).subspan(first, data + 1 - first);
  Sheet top{.rows = {rows.begin(), rows.end()}};
  // A row of words is taken for the end of the headers only if two rows follow.
  top.rows.push_back(rows.back());
  Start start{first, find_headers(top, Role::boxes, {})};
  const Columns& columns = start.match.columns;
  const std::size_t headers = start.match.row - start.match.rows_above;
  if (headers > 0 && rows[headers - 1].cells.size() == 1)
    top.name = rows[headers - 1].cells[0].text;
  start.is_aside = is_named_as_side_sheet(top);
  Words title = header_words(std::exchange(top.name, ""));
  for (const Cell& cell : start.match.headers.cells)
    std::ranges::copy(header_words(cell.text), std::back_inserter(title));
  const bool is_weighed = columns.has(Field::weight, Field::line_weight);
  start.is_of_trucks =
      columns.has_sizes() &&
      (has_any(title, "payload") ||
       (!is_weighed &&
        has_any(title, "container|truck|vehicle|trailer|equipment|inside|internal")) ||
       role_of(top, {}) == Role::fleet);
  return start;
}

std::vector<Start> starts_in(const Sheet& sheet) {
  constexpr std::size_t kMostHeaderRows = 4;
  int tries = 300;
  std::vector<Start> starts;
  // Where the rows without figures start.
  std::size_t words = 0;
  for (std::size_t i = 0; i < sheet.rows.size() && tries > 0; ++i) {
    if (!has_figures(sheet.rows[i])) continue;
    const std::size_t first =
        std::max(std::exchange(words, i + 1), i - std::min(i, kMostHeaderRows));
    if (first == i) continue;
    --tries;
    Start start = start_at(sheet, first, i);
    const Columns& columns = start.match.columns;
    const bool has_lines = columns.has_counts() && columns.has(Field::id);
    const bool is_a_table =
        columns.read.size() > 1 && (columns.has_sizes() || has_lines || !starts.empty());
    const bool goes_on = !starts.empty() && start.repeats(starts.back());
    if (!is_a_table || goes_on || start.match.row + first >= i) continue;
    // The totals and remarks above its title are the last table's.
    const std::size_t headers = first + start.match.row - start.match.rows_above;
    start.row = headers - (headers > first && sheet.rows[headers - 1].cells.size() == 1 ? 1 : 0);
    starts.push_back(std::move(start));
  }
  return starts;
}

/// A table that stands beside another, past an empty column, is moved under it.
void put_side_table_below(Sheet& sheet) {
  const HeaderMatch match = find_headers(sheet, Role::boxes, {});
  const auto rival =
      std::ranges::find_if(match.columns.rivals, [](auto& it) { return it.first <= Field::sizes; });
  if (rival == match.columns.rivals.end() || !match.columns.has(rival->first)) return;
  std::size_t gap = rival->second.index;
  while (gap > 0 && !match.headers.at(gap).text.empty()) --gap;
  if (gap <= match.columns.read.at(rival->first).index) return;
  for (std::size_t i = match.row - match.rows_above, end = sheet.rows.size(); i < end; ++i) {
    Row side = sheet.rows[i];
    std::erase_if(side.cells, [&](const Cell& it) { return it.column < gap; });
    std::erase_if(sheet.rows[i].cells, [&](const Cell& it) { return it.column >= gap; });
    sheet.rows.push_back(std::move(side));
  }
  std::erase_if(sheet.rows, [](const Row& it) { return it.cells.empty(); });
}

}  // namespace

std::vector<SheetPart> take_other_tables(Sheet& sheet) {
  using Kind = SheetPart::Kind;
  put_side_table_below(sheet);
  const std::vector<Start> starts = starts_in(sheet);
  // Counts without sizes do only for lines with codes, and are else a summary.
  const auto main = std::ranges::max_element(starts, {}, [](const Start& it) {
    const bool has_lines = it.is_cargo(false, true) && it.match.columns.has(Field::id);
    return std::tuple(it.is_cargo(true, true), has_lines, it.is_cargo(true, false));
  });
  if (starts.size() < 2 || main->is_of_trucks || main->is_aside ||
      !(main->match.columns.has_sizes() || main->match.columns.has_counts()))
    return {};
  std::vector<Row> rows = std::exchange(sheet.rows, {});
  const auto at = [&](std::size_t row) { return rows.begin() + static_cast<std::ptrdiff_t>(row); };
  sheet.rows.assign(rows.begin(), at(starts[0].row));
  const Sheet top = sheet;
  std::vector<SheetPart> parts;
  const bool has_sizes = main->match.columns.has_sizes();
  for (auto it = starts.begin(); it != starts.end(); ++it) {
    const std::size_t end = it + 1 == starts.end() ? rows.size() : (it + 1)->row;
    Kind kind = it->is_of_trucks ? Kind::trucks : Kind::other;
    if (it->is_cargo(true, false) && !has_sizes) kind = Kind::products;
    if (it->is_cargo(has_sizes, main->match.columns.has_counts()) && has_sizes) kind = Kind::cargo;
    if (it != main) parts.push_back({top, kind, rows[it->row].number, rows[end - 1].number});
    std::move(at(it->row), at(end),
              std::back_inserter((it == main ? sheet : parts.back().sheet).rows));
  }
  return parts;
}

}  // namespace estiva::io
