#include "io/tables/handling.hpp"

#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/contradictions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/plain_columns.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

std::array<bool, 3> parse_vertical(std::string_view text) {
  constexpr auto kSides = std::to_array<std::string_view>(
      {"length|comprimento|largo|longitud", "width|largura|ancho|w", "height|altura|alto|h"});
  std::array<bool, 3> vertical{};
  const std::string words = folded(text);
  if (is_one_of(words, "any|all|qualquer|todos|todas|cualquiera")) return {true, true, true};
  for (const std::string_view word : split(words, " ")) {
    const auto* side = std::ranges::find_if(
        kSides, [&](std::string_view names) { return is_one_of(word, names); });
    if (side == kSides.end()) {
      vertical = {};
      break;
    }
    vertical.at(static_cast<std::size_t>(side - kSides.begin())) = true;
  }
  if (vertical != std::array<bool, 3>{}) return vertical;
  throw ValueError(errors::not_a_list_of_sides(text));
}

std::optional<bool> answer(LineReader& cells, Field field) {
  return cells.of(field).yes_or_no(field);
}

void note_unread(const RowReader& cells, const Column& column, const Row& row,
                 Assumptions& assumptions) {
  assumptions.note(RemarkCode::handling_not_read, row, [&] {
    return cells.table().sheet().remark(RemarkCode::handling_not_read,
                                        {{"headers", in_quotes(column.header)}});
  });
}

void read_shape(LineReader& cells, Box& box) {
  RowReader& source = cells.of(Field::shape);
  const std::optional<std::string> shape = source.text(Field::shape);
  const std::optional<bool> is_round = shape ? names_a_cylinder(*shape) : std::nullopt;
  if (shape && !is_round && source.table().column(Field::shape)->is_chosen)
    source.refuse(Field::shape, errors::not_a_shape_in_table(*shape));
  box.is_cylinder = is_round.value_or(cells.of_sizes().is_round());
}

void read_orientations(LineReader& cells, Box& box) {
  const std::optional<bool> upright = answer(cells, Field::upright);
  // An empty cell under a ticked "This side up" gives no leave to tip the box.
  const bool is_freed = upright == false && !cells.of(Field::upright).is_empty(Field::upright);
  if (answer(cells, Field::tiltable).value_or(is_freed) && upright != true && !box.is_cylinder)
    box.vertical = {true, true, true};
  RowReader& source = cells.of(Field::vertical);
  if (const auto sides = source.text(Field::vertical))
    source.attempt(Field::vertical, [&] { box.vertical = parse_vertical(*sides); });
}

void read_restrictions(LineReader& cells, Box& box) {
  RowReader& own = cells.own;
  const std::string trucks = cells.of(Field::trucks).text(Field::trucks).value_or("");
  for (const std::string_view name : split(trucks, "|")) box.trucks.emplace_back(name);
  box.window = {own.day(Field::ready).value_or(Window::kAlways),
                own.day(Field::due).value_or(Window::kNever)};
  own.attempt(Field::due, [&] { require_in_order(box.window); });
}

void read_palletising(LineReader& cells, Box& box) {
  const auto figure = [&](Field field) { return cells.of(field).figure(field).value_or(0); };
  const auto whole = [](double count) {
    const bool is_one = count >= 1 && count <= limits::kBoxes && count == std::floor(count);
    return is_one ? std::optional(static_cast<std::int64_t>(count)) : std::nullopt;
  };
  // Any two of the three give the third.
  const double all = figure(Field::boxes_per_pallet);
  const double each = figure(Field::boxes_per_layer);
  const double layers = figure(Field::layers_per_pallet);
  box.boxes_per_layer = whole(each == 0 && layers > 0 ? all / layers : each);
  box.layers_per_pallet = whole(layers == 0 && each > 0 ? all / each : layers);
}

/// A note only ever adds a rule.
void read_note(const RowReader& cells, const Column& column, BoxLine& line,
               Assumptions& assumptions) {
  const std::string& text = cells.row().at(column.index).text;
  if (says_nothing(text)) return;
  const HandlingNote note = handling_in(text);
  Box& box = line.box;
  box.fragile |= note.is_fragile;
  box.stackable &= !note.forbids_stacking;
  box.floor_only |= note.needs_the_floor;
  if (note.most_layers > 0)
    box.max_layers =
        std::min<std::int64_t>(note.most_layers, box.max_layers.value_or(limits::kBoxes));
  if (note.keeps_upright) box.vertical = Box{}.vertical;
  line.needs_cold |= note.needs_cold;
  if (note.says_more) note_unread(cells, column, *line.row, assumptions);
}

void read_notes(const RowReader& cells, BoxLine& line, Assumptions& assumptions) {
  if (const Column* column = cells.table().column(Field::handling))
    read_note(cells, *column, line, assumptions);
  for (const Column& column : cells.table().columns().notes)
    read_note(cells, column, line, assumptions);
}

}  // namespace

void read_handling(LineReader& cells, BoxLine& line, Assumptions& assumptions) {
  read_shape(cells, line.box);
  read_orientations(cells, line.box);
  read_plain_columns(cells, line.box);
  if (answer(cells, Field::unstackable).value_or(false)) line.box.stackable = false;
  read_restrictions(cells, line.box);
  read_palletising(cells, line.box);
  RowReader& source = cells.of(Field::chilled);
  if (const std::optional<std::string> text = source.text(Field::chilled)) {
    const std::optional<bool> is_cold = needs_cold(*text);
    line.needs_cold = is_cold.value_or(false);
    if (!is_cold)
      note_unread(source, *source.table().column(Field::chilled), *line.row, assumptions);
  }
  read_notes(cells.own, line, assumptions);
  if (cells.product) read_notes(*cells.product, line, assumptions);
}

}  // namespace estiva::io
