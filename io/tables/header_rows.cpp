// Which rows of a sheet are its headers, and what several of them say together.
#include <algorithm>

#include "io/tables/listed_headers.hpp"
#include "io/tables/table.hpp"

namespace estiva::io {
namespace {

/// Length, weight or count. Text for a field of any other type, and for none.
ValueType measure_of(std::optional<Field> field) {
  const ValueType type = field ? spec_of(*field).type : ValueType::text;
  if (type == ValueType::figure || type == ValueType::count) return ValueType::count;
  const bool is_one = type == ValueType::length || type == ValueType::weight;
  return is_one ? type : ValueType::text;
}

std::string unit_in(const std::string& text) {
  Words words = header_words(text);
  words.insert(words.begin(), "");
  return take_unit(words);
}

/// "cm", "(kg)" or "in mm".
bool is_a_unit_alone(const std::string& text) {
  const std::string unit = unit_in(text);
  return !unit.empty() && without(without(header_words(text), kFillers), unit).empty();
}

std::string with_unit_of(const std::string& other, const std::string& header, ValueType measure) {
  const std::string unit = unit_in(other);
  const bool suits = measure == ValueType::length
                         ? length_unit_named(unit).has_value()
                         : measure == ValueType::weight && weight_unit_named(unit);
  if (!suits || (header.size() > 1 && !unit_in(header).empty())) return header;
  return header + " (" + unit + ')';
}

/// A header, and the cell under it.
struct HeaderPair {
  std::string upper;
  std::string lower;
  /// The upper one stands over several columns, and this is not its first.
  bool is_shared = false;
  bool is_further = false;

  /// As one header, if that means something which neither part speaks against.
  [[nodiscard]] std::optional<std::string> together(std::optional<Field> above,
                                                    std::optional<Field> below, Role role) const {
    const Words group = header_words(upper);
    const Words words = header_words(lower);
    // Under "Weight", "Carton" only says what is weighed.
    const bool qualifies = without_package(words).empty() && !(is_further && lower.ends_with('s'));
    const std::optional<Field> own = below && !qualifies ? below : above;
    const bool comes_last =
        names_a_weight(group) || (!group.empty() && is_one_of(group[0], "per|por"));
    std::string both = comes_last ? lower + ' ' + upper : upper + ' ' + lower;
    const std::optional<Field> field = field_named(both, role);
    const ValueType measure = measure_of(field);
    // A sentence explains its header. Only of a weight does it say what the header does not.
    const bool explains = above && !is_shared && above != Field::sizes &&
                          (words.size() > 3 || measure == ValueType::length);
    const bool adds_nothing = above == Field::sizes && below && below < Field::sizes &&
                              without(without(group, kFillers), unit_in(upper)).size() == 1;
    if (!field || (own && measure != measure_of(own)) || has_any(words, "not|nao") ||
        adds_nothing || (explains && measure != ValueType::weight && above == field) ||
        (measure == ValueType::text && (is_shared || words.size() > 1)))
      return std::nullopt;
    return both;
  }

  [[nodiscard]] std::string joined(bool prefers_upper, Role role) const {
    const std::optional<Field> above = field_named(upper, role);
    const std::optional<Field> below = field_named(lower, role);
    const bool is_a_side = above == Field::sizes && below && below < Field::sizes;
    if (is_a_unit_alone(lower) && !is_a_side) return upper + " (" + unit_in(lower) + ')';
    if (const std::optional<std::string> both = together(above, below, role)) return *both;
    const bool takes_lower =
        is_further || is_a_side || (below ? is_shared || !above : !above && !prefers_upper);
    return takes_lower ? with_unit_of(upper, lower, measure_of(below))
                       : with_unit_of(lower, upper, measure_of(above));
  }
};

Row stacked(const Row& upper, const Row& lower, bool prefers_upper, Role role) {
  constexpr std::size_t kMostColumns = 300;
  Row both = lower;
  both.width = std::max(lower.width, upper.width);
  std::string group;
  for (std::size_t i = 0; i < std::min<std::size_t>(both.width, kMostColumns); ++i) {
    const std::string& own = upper.at(i).text;
    const std::string& text = lower.at(i).text;
    if (!own.empty() || text.empty()) group = own;
    if (text.empty() || text == own) {
      both.put(i, {std::exchange(group, "")});
    } else if (!group.empty() && group.size() + text.size() <= kLongestHeader) {
      const bool goes_on = upper.at(i + 1).text.empty() && !lower.at(i + 1).text.empty();
      const HeaderPair pair{group, text, own.empty() || goes_on, own.empty()};
      both.put(i, {pair.joined(prefers_upper, role)});
    }
  }
  return both;
}

/// Whether the row has words, and no figures, where the table has sizes, weights and counts.
bool continues_headers(const Row& row, const Columns& columns) {
  int words = 0;
  for (const auto& [field, column] : columns.read) {
    const std::string& text = row.at(column.index).text;
    if (text.empty() || measure_of(field) == ValueType::text) continue;
    if (is_figure(text) || row.at(column.index).type == Cell::Type::error) return false;
    words += field == Field::sizes || is_a_unit_alone(text) ? 2 : 1;
  }
  return words > 1;
}

/// It is no title, and no list such as "Customer: Acme".
bool may_head_columns(const Row& upper, const Row& lower) {
  const auto is_a_label = [](auto& it) { return narrowed(it.text).find(':') != std::string::npos; };
  return upper.number + 1 == lower.number && !has_figures(upper) &&
         std::ranges::none_of(upper.cells, is_a_label) &&
         upper.cells.back().column >= std::max(1U, lower.cells.front().column);
}

void add_rows_below(const Sheet& sheet, Role role, const TableOptions& options, HeaderMatch& best) {
  for (int added = 0; added < 2 && best.row + 2 < sheet.rows.size(); ++added) {
    const Row& next = sheet.rows[best.row + 1];
    if (!continues_headers(next, best.columns)) break;
    const Row both = stacked(best.headers, next, true, role);
    const bool has_units = std::ranges::all_of(next.cells, is_a_unit_alone, &Cell::text);
    best = {best.row + 1, both, columns_of(both, role, options), best.rows_above + 1,
            has_units && added == 0};
  }
}

/// Three sizes in each cell are known by sight, under any header.
void find_sizes_by_cells(const Sheet& sheet, HeaderMatch& best) {
  if (best.columns.has_sizes() || best.columns.read.empty()) return;
  const Row& first = sheet.rows[std::min(best.row + 1, sheet.rows.size() - 1)];
  const auto column = std::ranges::find_if(best.columns.ignored, [&](const Column& it) {
    return !it.is_chosen && !numerals_in_sizes(first.at(it.index).text).empty();
  });
  if (column != best.columns.ignored.end()) best.columns.take_sizes_of({{Field::sizes, *column}});
}

}  // namespace

bool has_figures(const Row& row) {
  const auto is_one = [](auto& it) { return it.type != Cell::Type::text || is_figure(it.text); };
  return std::any_of(row.cells.rbegin(), row.cells.rend(), is_one);
}

HeaderMatch find_headers(const Sheet& sheet, Role role, const TableOptions& options) {
  constexpr std::size_t kRowsLookedAt = 100;
  HeaderMatch best;
  if (sheet.rows.empty()) return best;
  for (std::size_t i = 0; i < std::min(sheet.rows.size(), kRowsLookedAt); ++i) {
    // A title such as "Sizes in cm" passes for one column, but not for two.
    if (best.columns.has_sizes() && best.columns.count_sure() > 1 && has_figures(sheet.rows[i]))
      break;
    Columns columns = columns_of(sheet.rows[i], role, options);
    if (i == 0 || columns.score() > best.columns.score())
      best = {i, sheet.rows[i], std::move(columns)};
  }
  const bool is_a_list = best.columns.has_sizes() || role != Role::fleet;
  while (is_a_list && best.rows_above < 2 && best.row > best.rows_above) {
    const std::size_t top = best.row - best.rows_above;
    if (!may_head_columns(sheet.rows[top - 1], sheet.rows[top])) break;
    Row both = stacked(sheet.rows[top - 1], best.headers, false, role);
    Columns columns = columns_of(both, role, options);
    const auto is_new = [&](const Cell& it) {
      return it.text != best.headers.at(it.column).text && field_named(it.text, role);
    };
    if (columns.read.size() < best.columns.read.size() || std::ranges::none_of(both.cells, is_new))
      break;
    best = {best.row, std::move(both), std::move(columns), best.rows_above + 1};
  }
  if (is_a_list) add_rows_below(sheet, role, options, best);
  if (role != Role::fleet) find_sizes_by_cells(sheet, best);
  return best;
}

}  // namespace estiva::io
