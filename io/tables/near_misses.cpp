// Columns that a table ignores, though they may be meant for a field. A plan for one weightless box
// of each kind would look well and be worthless.
#include <algorithm>

#include "io/suggestion.hpp"
#include "io/tables/table.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

bool hints_at(std::string_view header, Field field) {
  constexpr auto kClues = std::to_array<std::pair<Field, std::string_view>>({
      {Field::quantity, "quantity|qty|qtd|qtde|quantidade|cantidad|cant|count|pieces|units"},
      {Field::weight, "weight|peso|kg|lb|lbs|mass"},
      {Field::cost, "cost|freight|frete|flete|custo|costo|price|preco|precio"},
      {Field::payload, "payload|weight|peso|kg|lb|lbs"},
  });
  const auto* clues = std::ranges::find(kClues, field, [](const auto& it) { return it.first; });
  return clues != kClues.end() &&
         std::ranges::any_of(split(header, " "),
                             [&](std::string_view word) { return is_one_of(word, clues->second); });
}

bool misspells(std::string_view header, const FieldSpec& spec) {
  const auto is_known = [&](const FieldSpec& it) { return is_one_of(header, it.headers); };
  return std::ranges::any_of(
             split(spec.headers, "|"),
             [&](std::string_view known) { return is_misspelling(header, known); }) &&
         std::ranges::none_of(field_specs(), is_known);
}

}  // namespace

void Table::warn_of_near_misses(Role role, Remarks& remarks) const {
  for (const Column& column : columns_.ignored) {
    const auto is_chosen = [&](const ColumnChoice& it) {
      return folded(it.header) == folded(column.header) ||
             it.header == column_letters(column.index);
    };
    if (std::ranges::any_of(options_->columns, is_chosen)) continue;
    const std::string header = folded(column.header);
    const std::string bare = folded(column.header.substr(0, column.header.find_first_of("([")));
    for (const FieldSpec& spec : field_specs()) {
      const bool is_read = columns_.has(spec.field) ||
                           (spec.field == Field::weight && columns_.has(Field::line_weight));
      if (!has_field(role, spec.field) || is_read ||
          !(hints_at(header, spec.field) || misspells(bare, spec)))
        continue;
      remarks.warnings.push_back(sheet_->remark(RemarkCode::column_not_read,
                                                {{"field", spec.name}, {"header", column.header}}));
    }
  }
}

}  // namespace estiva::io
