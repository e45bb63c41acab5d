#include <algorithm>
#include <cmath>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/contradictions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/plain_columns.hpp"
#include "io/tables/temperatures.hpp"
#include "io/tables/transit.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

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
  const std::optional<std::string> sides = source.text(Field::vertical);
  if (sides) box.vertical = sides_up_in(*sides);
  if (sides && box.vertical == std::array<bool, 3>{})
    source.refuse(Field::vertical, errors::not_a_list_of_sides(*sides));
}

void read_restrictions(LineReader& cells, BoxLine& line) {
  RowReader& own = cells.own;
  Box& box = line.box;
  const std::string trucks = cells.of(Field::trucks).text(Field::trucks).value_or("");
  for (const std::string_view name : split(trucks, "|")) box.trucks.emplace_back(name);
  box.window = {own.day(Field::ready).value_or(Window::kAlways),
                own.day(Field::due).value_or(Window::kNever)};
  own.attempt(Field::due, [&] { require_in_order(box.window); });
  line.delivery = own.day(Field::delivery_date);
  own.attempt(Field::delivery_date, [&] {
    require_in_order(Window{box.window.ready, line.delivery.value_or(Window::kNever)});
  });
  if (const std::optional<std::string> days = own.text(Field::transit_days)) {
    own.attempt(Field::transit_days, [&] {
      line.transit_days =
          parse_transit_days(*days, own.table().column(Field::transit_days)->header);
    });
  }
}

void read_priority(LineReader& cells, BoxLine& line, Assumptions& assumptions) {
  RowReader& source = cells.of(Field::priority);
  const std::optional<std::string> text = source.text(Field::priority);
  if (!text) return;
  const std::optional<std::int64_t> priority = priority_in(*text);
  if (!priority)
    assumptions.note(RemarkCode::priority_not_read, *line.row, source, Field::priority);
  if (priority > 0) line.box.priority = priority;
}

void read_company(LineReader& cells, BoxLine& line, Assumptions& assumptions) {
  RowReader& source = cells.of(Field::incompatible);
  const std::string text = source.text(Field::incompatible).value_or("");
  const std::optional<bool> answer = answer_in(text);
  // A yes does not say with what.
  if (answer == true)
    note_unread(source, *source.table().column(Field::incompatible), *line.row, assumptions);
  if (answer || is_one_of(folded(text), "none|nothing|nenhum|nenhuma|nada|ninguno")) return;
  for (const std::string_view name : split(text, "|,;\n")) {
    if (!folded(name).empty()) line.shuns.emplace_back(name);
  }
}

void set_temperature(const TypedTemperature& typed, const std::string& text, BoxLine& line,
                     Assumptions& assumptions) {
  line.box.temperature = typed.range;
  line.needs_cold = true;
  if (!typed.is_assumed) return;
  assumptions.note(
      RemarkCode::temperature_assumed, *line.row,
      [&] {
        return assumptions.remark(RemarkCode::temperature_assumed,
                                  temperature_details(typed, text));
      },
      to_text(typed.range.lowest) + ' ' + to_text(typed.range.highest));
}

/// A column of temperatures may hold a yes or a word too, and one of yes or no may hold a range.
void read_cold_words(RowReader& cells, Field field, BoxLine& line, Assumptions& assumptions) {
  const std::optional<std::string> text = cells.text(field);
  if (!text) return;
  const Column& column = *cells.table().column(field);
  const bool is_zero = text->find_first_not_of("0.,") == std::string::npos;
  const std::optional<bool> is_cold = is_zero ? false : needs_cold(*text);
  const bool is_an_answer = is_zero || (answer_in(*text).has_value() && !text->starts_with('-'));
  line.needs_cold |= is_cold.value_or(false);
  if (line.box.temperature) return;
  // A bare number there may be a zone or a class.
  std::optional<TypedTemperature> range =
      is_cold == true && is_an_answer ? temperature_named(column.header) : std::nullopt;
  if (!is_an_answer && text->find_first_not_of("0123456789") != std::string::npos &&
      field == Field::chilled)
    cells.attempt(field, [&] { range = temperature_in(*text, Role::boxes); });
  if (range) {
    set_temperature(*range, is_an_answer ? column.header : *text, line, assumptions);
  } else if (!is_cold ||
             (!is_an_answer && text->find_first_of("0123456789") != std::string::npos)) {
    note_unread(cells, column, *line.row, assumptions);
  } else if (line.temperature_word.empty()) {
    line.temperature_word = is_an_answer ? column.header + ": " + *text : *text;
  }
}

void read_line_cold(LineReader& cells, BoxLine& line, Assumptions& assumptions) {
  std::optional<Field> field;
  RowReader* source = &cells.own;
  std::optional<TypedTemperature> typed = read_temperature(*source, Role::boxes, field);
  if (!field && cells.product)
    typed = read_temperature(*(source = &*cells.product), Role::boxes, field);
  if (field) {
    const std::string text = source->text(*field).value_or("");
    // An export has zeros for goods that need no temperature, and a 1 for a yes.
    const bool is_zero = typed && typed->range == Temperatures{Degrees{}, Degrees{}} &&
                         text.find_first_not_of("0.,") == std::string::npos;
    const bool is_a_yes = text == "1" && field == Field::temperature &&
                          header_words(source->table().column(*field)->header).size() == 1;
    if (typed && !is_zero && !is_a_yes) set_temperature(*typed, text, line, assumptions);
    if (!line.box.temperature) read_cold_words(*source, *field, line, assumptions);
  }
  read_cold_words(cells.of(Field::chilled), Field::chilled, line, assumptions);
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

/// "Yes, 2 high" under "Stackable" limits the pile. Other words after an answer are not followed.
void read_qualified_answers(LineReader& cells, BoxLine& line, Assumptions& assumptions) {
  for (const Field field : {Field::stackable, Field::fragile, Field::turn, Field::floor_only}) {
    RowReader& source = cells.of(field);
    const std::string text = source.text(field).value_or("");
    if (text.size() < 4 || answer_in(text)) continue;
    const int layers =
        field == Field::stackable ? handling_in("max high " + folded(text)).most_layers : 0;
    if (layers > 0) line.box.max_layers = layers;
    if (layers == 0) note_unread(source, *source.table().column(field), *line.row, assumptions);
  }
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
  if (const auto typed =
          note.needs_cold && !box.temperature ? temperature_named(note.cold_words) : std::nullopt)
    set_temperature(*typed, note.cold_words, line, assumptions);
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
  static const auto plain = plain_among(box_fields(), Role::boxes);
  for (const auto& [field, it] : plain)
    it->read_cell(it->is_of_the_line ? cells.own : cells.of(field), field, line.box);
  if (answer(cells, Field::unstackable).value_or(false)) line.box.stackable = false;
  line.box.stackable &= !cells.own.table().forbids_stacking();
  read_qualified_answers(cells, line, assumptions);
  read_restrictions(cells, line);
  read_palletising(cells, line.box);
  read_line_cold(cells, line, assumptions);
  read_priority(cells, line, assumptions);
  read_company(cells, line, assumptions);
  read_notes(cells.own, line, assumptions);
  if (cells.product) read_notes(*cells.product, line, assumptions);
}

void finish_priorities(const Table& table, std::vector<BoxLine>& lines) {
  const Column* column = table.column(Field::priority);
  const auto says_low = [&](const BoxLine& it) {
    const std::string& text = it.row->at(column->index).text;
    return it.box.priority > kNormalPriority && text.size() > 1 && !has_a_digit(text);
  };
  if (column == nullptr || std::ranges::none_of(lines, says_low)) return;
  for (BoxLine& line : lines) {
    if (table.cell_of(*line.row, Field::priority, *column).text.empty() && !line.box.priority)
      line.box.priority = kNormalPriority;
  }
}

}  // namespace estiva::io
