#include "io/tables/row_reader.hpp"

#include <algorithm>

#include "core/geometry.hpp"
#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {

RowReader::RowReader(const Table& table, const Row& row, Doubts& doubts)
    : table_(table), row_(row), doubts_(doubts) {
  if (!table.overflows(row)) return;
  faults_.add(errors::too_many_cells_in_row().at(table.place().at_row(row.number)));
}

const Cell* RowReader::cell(Field field) const {
  const Column* column = column_of(field);
  if (column == nullptr) return nullptr;
  const Cell& it = table_.cell_of(row_, field, *column);
  const bool may_be_a_name = field == Field::id || field == Field::name || field == Field::shipment;
  return it.text.empty() || (!may_be_a_name && says_nothing(it.text)) ? nullptr : &it;
}

std::optional<double> RowReader::figure(Field field) const {
  const Column* column = table_.column(field);
  if (column == nullptr) return std::nullopt;
  // Cubic metres are often given to three places, and are never thousands.
  if (field == Field::volume) return table_.number_at(row_, *column, Table::IfAmbiguous::fraction);
  return table_.number_at(row_, *column,
                          spec_of(field).type == ValueType::weight ? Table::IfAmbiguous::none
                                                                   : Table::IfAmbiguous::thousands);
}

void RowReader::refuse(Field field, InputProblem why) {
  faults_.add(std::move(why).at(table_.place_of(row_, column_of(field))));
}

void RowReader::doubt(Field field, const char* topic, InputProblem why) {
  const auto [entry, is_first] = doubts_.try_emplace(topic);
  if (is_first) entry->second.first = std::move(why).at(table_.place_of(row_, column_of(field)));
  entry->second.second += is_first ? 0 : 1;
}

void RowReader::require_sound(Field field, const Cell& cell) {
  if (cell.type == Cell::Type::error)
    throw ValueError(cell.text == Cell::kNotCalculated ? errors::formula_not_calculated()
                                                       : errors::formula_error(cell.text));
  if (cell.is_merged &&
      (std::ranges::count(kCountFields, field) > 0 || field == Field::line_weight))
    throw ValueError(errors::merged_count());
}

std::optional<std::string> RowReader::text(Field field) {
  return read(field, [](const Cell& it) {
    if (it.text.size() <= limits::kTextBytes) return it.text;
    throw ValueError(errors::text_too_long(limits::kTextBytes));
  });
}

Numeral RowReader::numeral_of(const Cell& cell) {
  if (cell.type == Cell::Type::date) throw ValueError(errors::date_for_number(cell.text));
  if (std::optional<Numeral> numeral = numeral_in(cell.text)) return *numeral;
  throw ValueError(errors::not_a_number(cell.text));
}

Amount RowReader::amount(Field field, const Cell& cell, const Numeral& numeral) const {
  const std::string& digits = numeral.digits;
  if (cell.type == Cell::Type::number) return amount_of(digits, DecimalMark::point);
  if (!is_ambiguous(digits))
    return amount_of(digits, mark_shown_by(digits).value_or(DecimalMark::point));
  if (const std::optional<DecimalMark> mark = table_.decimal_mark(field))
    return amount_of(digits, *mark);
  const auto [small, large] =
      std::minmax({amount_of(digits, DecimalMark::point), amount_of(digits, DecimalMark::comma)});
  if (spec_of(field).type == ValueType::count && small.ticks % Amount::kOne != 0) return large;
  throw Unsettled("--decimal",
                  errors::which_decimal_mark(cell.text, to_text(small), to_text(large)));
}

std::string_view RowReader::unit_word(Field field, const Numeral& numeral) const {
  return numeral.unit.empty() ? table_.column(field)->unit : numeral.unit;
}

Unit RowReader::unit_of(Field field, const Numeral& numeral, std::optional<Unit> usual) const {
  const std::string_view word = unit_word(field, numeral);
  if (const std::optional<Unit> unit = word.empty() ? usual : length_unit_named(word)) return *unit;
  if (!word.empty()) throw ValueError(errors::not_a_length_unit(word, numeral.digits));
  throw Unsettled("--unit", errors::which_unit(numeral.digits, table_.column(field)->header));
}

std::optional<std::int64_t> RowReader::whole(Field field, std::int64_t least, std::int64_t most) {
  return read(field, [&](const Cell& it) {
    const Numeral numeral = numeral_of(it);
    const bool is_counted = numeral.unit == "x" || counts_in_words(it.text) ||
                            package_named_in({numeral.unit}) != Package::unstated ||
                            numeral.unit == "st";
    // A capital O is a mistyped zero, and no ordinal.
    const bool is_ordinal = (field == Field::stop || field == Field::load_order) &&
                            is_one_of(numeral.unit, "o|a|st|nd|rd|th") && !it.text.ends_with('O');
    if (!numeral.unit.empty() && !is_counted && !is_ordinal)
      throw ValueError(errors::not_a_whole_number(it.text));
    const bool is_plain = numeral.digits.find_first_of(".,") == std::string::npos;
    return parse_whole(is_plain ? numeral.digits : to_text(amount(field, it, numeral)), least,
                       most);
  });
}

std::vector<Field> RowReader::size_fields() const {
  const bool has_diameter = !is_empty(Field::diameter);
  if (table_.has(Field::sizes) && (!has_diameter || !is_empty(Field::sizes))) return {Field::sizes};
  if (table_.has(Field::base) && !has_diameter) return {Field::base, Field::height};
  // A coil stands on its flat side, so that its width is its height.
  if (has_diameter && is_empty(Field::length) && is_empty(Field::height) && !is_empty(Field::width))
    return {Field::diameter, Field::diameter, Field::width};
  std::vector fields{Field::length, Field::width, Field::height};
  for (Field& field : fields) {
    // A drum stands on its round end. A pipe has a length and no height, and lies.
    const bool is_round_that_way = field != Field::height || !is_empty(Field::length);
    const bool is_given =
        has_diameter ? !is_empty(field) : table_.has(field) || !table_.has(Field::diameter);
    if (!is_given && is_round_that_way) field = Field::diameter;
  }
  return fields;
}

std::vector<Numeral> RowReader::sides_in(Field field, const Cell& cell) {
  if (field != Field::sizes && field != Field::base) return {numeral_of(cell)};
  std::string text = cell.text;
  // Elsewhere, 12/10/26 is a date. Here slashes part the sizes, unless they are in fractions.
  if (text.find_first_of("xX*×") == std::string::npos) std::ranges::replace(text, '/', 'x');
  // The reader of sizes wants three, so a base is given one more.
  std::vector<Numeral> numerals = numerals_in_sizes(field == Field::base ? "1x" + text : text);
  if (numerals.empty() && field == Field::base) throw ValueError(errors::not_two_sizes(cell.text));
  if (numerals.empty()) throw ValueError(errors::not_three_sizes(cell.text));
  if (field == Field::base) numerals.erase(numerals.begin());
  return numerals;
}

bool RowReader::has_size() const {
  return std::ranges::any_of(size_fields(), [&](Field it) { return !is_empty(it); });
}

std::optional<ExactSize> RowReader::size(bool may_lack) {
  if (may_lack && !has_size()) return std::nullopt;
  const std::vector<Field> fields = size_fields();
  const bool is_one_column = fields.size() == 1;
  // A column of units may well hold "box" or "each".
  const Cell* unit_cell = cell(Field::unit);
  const std::optional<Unit> own_unit =
      unit_cell != nullptr ? length_unit_named(folded(unit_cell->text)) : std::nullopt;
  const std::optional<Unit> unit = own_unit ? own_unit : table_.usual_unit();
  ExactSize size;
  std::size_t sides = 0;
  for (const Field field : fields) {
    if (!table_.has(field)) {
      refuse(field, errors::row_without_sizes());
      break;
    }
    if (is_empty(field)) refuse(field, errors::size_empty());
    read(field, [&](const Cell& it) {
      const std::vector<Numeral> numerals = sides_in(field, it);
      for (std::size_t i = 0; i < numerals.size(); ++i) {
        const std::size_t side = is_one_column ? table_.column(field)->sides.at(i) : sides;
        const Amount number = amount(field, it, numerals[i]);
        size.unit = unit_of(field, numerals[i], unit);
        size.sides.at(side) = exact_side(number, size.unit);
        ++sides;
      }
      return true;
    });
  }
  return sides == kAxes.size() ? std::optional(size) : std::nullopt;
}

ExactSize size_in(const Table& table, const Row& row) {
  Doubts unheeded;
  return RowReader(table, row, unheeded).size(true).value_or(ExactSize{});
}

std::optional<ExactLength> RowReader::position(Field field, Unit usual) {
  return read(field, [&](const Cell& it) {
    const Numeral numeral = numeral_of(it);
    return exact_length(amount(field, it, numeral), unit_of(field, numeral, usual));
  });
}

std::optional<Weight> RowReader::weight(Field field, std::int64_t most_kilograms) {
  return read(field, [&](const Cell& it) {
    const Numeral numeral = numeral_of(it);
    std::string word(unit_word(field, numeral));
    if (word.empty() && !is_empty(Field::weight_unit))
      word = folded(cell(Field::weight_unit)->text);
    const std::optional<std::int64_t> unit = word.empty() ? kKilogram : weight_unit_named(word);
    if (!unit) throw ValueError(errors::not_a_weight_unit(word));
    return weight_of(amount(field, it, numeral), *unit, most_kilograms);
  });
}

std::optional<Money> RowReader::money(Field field) {
  return read(field, [&](const Cell& it) {
    const Numeral numeral = numeral_of(it);
    if (!numeral.unit.empty()) throw ValueError(errors::not_a_price(it.text));
    constexpr Int128 kStep = Amount::kOne / Money::kOne;
    return parse_cost(to_text(Money{(amount(field, it, numeral).ticks + kStep / 2) / kStep}));
  });
}

std::optional<Money> RowReader::rate(const Column& column) {
  if (says_no_price(row_.at(column.index).text)) return std::nullopt;
  price_column_ = &column;
  const std::optional<Money> price = money(Field::cost);
  price_column_ = nullptr;
  // A spreadsheet shows a zero as a dash, and no carrier goes for nothing.
  return price == Money{} ? std::nullopt : price;
}

std::string RowReader::place(Field field) {
  const std::string name = text(field).value_or("");
  const std::optional<std::string> state = text(Field::state);
  return state && !name.empty() && town_and_state(name).second.empty() ? name + '/' + *state : name;
}

std::optional<bool> RowReader::yes_or_no(Field field) {
  if (is_empty(field) && table_.is_ticked(field)) return false;
  return read(field, [&](const Cell& it) {
    // Under a French header O is oui. Elsewhere it is likelier a mistyped zero.
    const std::string& header = table_.column(field)->header;
    if (it.text == "O" && (has_stem(header, "o n") || in_english(folded(header)) != folded(header)))
      return true;
    for (const std::size_t end : {it.text.size(), it.text.find_first_of(",(;")}) {
      if (const std::optional<bool> answer = answer_in(it.text.substr(0, end))) return *answer;
    }
    throw ValueError(errors::not_yes_or_no(it.text));
  });
}

std::optional<Day> RowReader::day(Field field) {
  return read(field, [&](const Cell& it) {
    const auto [day_first, month_first] = readings_of_date(it.text);
    // A date that has lost its format is a count of days, from where the workbook starts.
    if (day_first && it.type == Cell::Type::number && table_.sheet().counts_from_1904 &&
        std::min(it.text.find('.'), it.text.size()) == 5)
      return *day_first + kDaysTo1904;
    const std::optional<DateOrder> order = table_.date_order();
    if (!order && day_first && month_first && day_first != month_first)
      throw Unsettled("--dates", errors::which_date_order(it.text, iso_text(*day_first),
                                                          iso_text(*month_first)));
    const bool is_month_first = order ? order == DateOrder::month_first : !day_first;
    if (const std::optional<Day> read_day = is_month_first ? month_first : day_first)
      return *read_day;
    throw ValueError(day_first || month_first ? errors::not_a_date_in_order(it.text)
                                              : errors::not_a_date(it.text));
  });
}

}  // namespace estiva::io
