// A note above or below a table may give the units that its headers lack.
#include <algorithm>

#include "core/text.hpp"
#include "io/tables/table.hpp"
#include "io/tables/trade_headers.hpp"
#include "io/tables/translation.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kOfUnits =
    "unit|units|uom|unidade|unidades|unidad|dimension|dimensions|dims|dim|size|sizes|lengths|"
    "length|"
    "height|measure|measures|measurement|measurements|medida|medidas|dimensoes|dimensiones|weight|"
    "weights|peso|pesos|mass|values|figures";

/// A label of a figure, such as "Total weight (t)", is about that figure alone.
Words words_of_note(const Row& row) {
  Words words;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    if (i + 1 < row.cells.size() && is_figure(row.cells[i + 1].text)) continue;
    const std::string text = in_english(folded(row.cells[i].text));
    for (const std::string_view word : split(text, " ")) words.emplace_back(word);
  }
  return words;
}

/// The units that the row names, but not those of a figure, as in "40 ft".
std::vector<std::string> units_in_note(const Row& row) {
  const Words words = words_of_note(row);
  const auto is_a_unit = [](const std::string& it) {
    return length_unit_named(it) || weight_unit_named(it);
  };
  std::vector<std::string> units;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string before = i > 0 ? words[i - 1] : "a";
    const std::string after = i + 1 < words.size() ? words[i + 1] : "and";
    if (!is_a_unit(words[i]) || (before[0] <= '9' && is_ascii(before[0]))) continue;
    const bool is_led =
        is_one_of(before, kOfUnits) || is_one_of(before, "in|em|en") || is_a_unit(before);
    // "in" is mostly the small word, and a lone letter may be anything.
    const bool is_inches = is_led && !names_a_weight({before}) &&
                           (is_one_of(after, "and|lb|lbs") || is_one_of(after, kOfUnits));
    if (words[i] == "in" ? is_inches : words[i].size() > 1 || is_led) units.push_back(words[i]);
  }
  return has_any(words, kOfUnits) || units.size() > 1 ? units : std::vector<std::string>{};
}

}  // namespace

void Table::take_units_from(std::span<const Row* const> notes, Remarks& remarks) {
  constexpr std::size_t kMostNotes = 100;
  // By what each unit is: its word, and its row.
  std::map<std::int64_t, std::pair<std::string, std::size_t>> lengths;
  auto weights = lengths;
  for (const Row* row : notes.first(std::min(notes.size(), kMostNotes))) {
    for (const std::string& word : units_in_note(*row)) {
      if (const std::optional<Unit> unit = length_unit_named(word)) {
        lengths.try_emplace(static_cast<std::int64_t>(*unit), word, row->number);
      } else {
        weights.try_emplace(weight_unit_named(word).value_or(0), word, row->number);
      }
    }
  }
  std::map<std::size_t, std::set<std::string>> taken;
  const bool has_a_unit = std::ranges::any_of(columns_.read, [](const auto& it) {
    return it.first <= Field::sizes && !it.second.unit.empty();
  });
  if (lengths.size() == 1 && columns_.has_sizes() && !has_a_unit) {
    const auto& [word, row] = lengths.begin()->second;
    usual_unit_ = length_unit_named(word);
    taken[row].insert(word);
  }
  for (auto& [field, column] : columns_.read) {
    if (weights.size() != 1 || spec_of(field).type != ValueType::weight || !column.unit.empty())
      continue;
    const auto& [word, row] = weights.begin()->second;
    column.unit = word;
    taken[row].insert(word);
  }
  for (const auto& [row, units] : taken)
    remarks.warnings.push_back(
        sheet_->remark(RemarkCode::units_from_note, {{"units", list_text(units)}, {"row", row}}));
}

}  // namespace estiva::io
