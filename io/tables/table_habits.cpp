// What a table as a whole says of how to read a cell that could mean two things.
#include <algorithm>

#include "core/words/errors/tables.hpp"
#include "io/tables/row_reader.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

template <class Value>
std::optional<Value> only_one(const std::set<Value>& values) {
  return values.size() == 1 ? std::optional(*values.begin()) : std::nullopt;
}

std::set<DecimalMark> marks_in(const std::vector<const Row*>& rows, std::size_t column,
                               bool is_read) {
  std::set<DecimalMark> marks;
  for (const Row* row : rows) {
    const Cell& cell = row->at(column);
    if (cell.type != Cell::Type::text || cell.text.find_first_of(".,") == std::string::npos)
      continue;
    // In a column that is not read, 1.1 is as likely a code as a number.
    const bool is_a_code = cell.text.find_first_not_of("0123456789.") == std::string::npos;
    if (!is_read && is_a_code && !cell.text.starts_with("0.")) continue;
    std::vector<Numeral> numerals = numerals_in_sizes(cell.text);
    if (auto numeral = numeral_in(cell.text); numeral && numerals.empty())
      numerals.push_back(std::move(*numeral));
    for (const Numeral& numeral : numerals) {
      if (const std::optional<DecimalMark> mark = mark_shown_by(numeral.digits))
        marks.insert(*mark);
    }
  }
  return marks;
}

/// Beside 850, a size or a weight of 1.200 is in thousands: a fixed format would write 850.000.
/// Else who weighs in pounds writes a decimal point.
std::set<DecimalMark> marks_by_thousands(const std::vector<const Row*>& rows,
                                         const Columns& columns) {
  std::set<DecimalMark> by_pounds;
  for (const auto& [field, column] : columns.read) {
    if (is_one_of(column.unit, "lb|lbs")) by_pounds = {DecimalMark::point};
    if (field > Field::sizes && spec_of(field).type != ValueType::weight) continue;
    std::set<DecimalMark> marks;
    bool has_hundreds = false;
    for (const Row* row : rows) {
      const Cell& cell = row->at(column.index);
      has_hundreds |= cell.text.size() == 3 && cell.text.find_first_not_of("0123456789") > 3;
      if (cell.type == Cell::Type::text && is_ambiguous(cell.text))
        marks.insert(cell.text.find('.') == std::string::npos ? DecimalMark::point
                                                              : DecimalMark::comma);
    }
    if (has_hundreds && !marks.empty()) return marks;
  }
  return by_pounds;
}

constexpr std::string_view kOfUnits =
    "unit|units|uom|unidade|unidades|unidad|dimension|dimensions|dims|dim|size|sizes|length|"
    "measure|measures|measurements|medida|medidas|dimensoes|dimensiones|weight|weights|peso|pesos|"
    "mass";

/// The units that the row names, but not those of a figure, as in "40 ft".
std::vector<std::string> units_in_note(const Row& row) {
  Words words{"a"};
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    // A label of a figure, such as "Total weight (t)", is about that figure alone.
    if (i + 1 < row.cells.size() && is_figure(row.cells[i + 1].text)) continue;
    const std::string text = in_english(folded(row.cells[i].text));
    for (const std::string_view word : split(text, " ")) words.emplace_back(word);
  }
  std::vector<std::string> units;
  words.emplace_back("and");
  for (std::size_t i = 1; i + 1 < words.size(); ++i) {
    const std::string& before = words[i - 1];
    const std::string& after = words[i + 1];
    if (!names_a_unit(words[i]) || (before[0] <= '9' && is_ascii(before[0]))) continue;
    const bool is_led =
        is_one_of(before, kOfUnits) || is_one_of(before, "in|em|en") || names_a_unit(before);
    // "in" is mostly the small word, and a lone letter may be anything.
    const bool is_inches = is_led && !names_a_weight({before}) &&
                           (is_one_of(after, "and|lb|lbs") || is_one_of(after, kOfUnits));
    if (words[i] == "in" ? is_inches : words[i].size() > 1 || is_led) units.push_back(words[i]);
  }
  return has_any(words, kOfUnits) || units.size() > 1 ? units : std::vector<std::string>{};
}

}  // namespace

/// A note above or below a table may give the units that its headers lack.
void Table::take_units_from(std::span<const Row* const> notes, Remarks& remarks) {
  constexpr std::size_t kMostNotes = 100;
  // By whether it is of weight, and by its size: each unit's word, and its row.
  std::array<std::map<std::int64_t, std::pair<std::string, std::size_t>>, 2> units;
  for (const Row* row : notes.first(std::min(notes.size(), kMostNotes))) {
    for (const std::string& word : units_in_note(*row)) {
      const std::optional<Unit> length = length_unit_named(word);
      const auto size = length ? static_cast<int>(*length) : weight_unit_named(word).value_or(0);
      units.at(length ? 0 : 1).try_emplace(size, word, row->number);
    }
  }
  const bool has_a_unit = std::ranges::any_of(columns_.read, [](const auto& it) {
    return it.first <= Field::sizes && !it.second.unit.empty();
  });
  for (auto& [field, column] : columns_.read) {
    const bool is_a_weight = spec_of(field).type == ValueType::weight;
    const auto& named = units.at(is_a_weight ? 1 : 0);
    if (named.size() != 1 ||
        !(is_a_weight ? column.unit.empty() : field <= Field::sizes && !has_a_unit))
      continue;
    const auto& [word, row] = named.begin()->second;
    if (is_a_weight) column.unit = word;
    if (!is_a_weight) usual_unit_ = length_unit_named(word);
    warn_once(sheet_->remark(RemarkCode::units_from_note, {{"units", word}, {"row", row}}),
              remarks);
  }
}

void Table::settle_numbers() {
  std::set<DecimalMark> marks;
  std::set<Unit> units;
  // The columns that only serve as checks decide nothing where the others do.
  std::set<DecimalMark> lesser_marks;
  for (const auto& [field, column] : columns_.read) {
    const ValueType type = spec_of(field).type;
    if (type == ValueType::text || type == ValueType::date || type == ValueType::yes_no) continue;
    if (const std::optional<Unit> unit = length_unit_named(column.unit);
        unit && (field <= Field::sizes || field == Field::diameter))
      units.insert(*unit);
    const std::set<DecimalMark> its = marks_in(rows_, column.index, true);
    if (const std::optional<DecimalMark> mark = only_one(its)) column_marks_[column.index] = *mark;
    (column.is_guess ? lesser_marks : marks).insert(its.begin(), its.end());
  }
  for (const Column& column : columns_.prices) marks.merge(marks_in(rows_, column.index, true));
  if (marks.empty()) marks = lesser_marks;
  // A price that is not read still shows how the file writes numbers.
  if (marks.empty()) {
    for (const Column& column : columns_.ignored) marks.merge(marks_in(rows_, column.index, false));
  }
  if (marks.empty() && role_ != Role::fleet) marks = marks_by_thousands(rows_, columns_);
  decimal_mark_ = options_->decimal ? options_->decimal : only_one(marks);
  usual_unit_ = options_->unit ? options_->unit : only_one(units);
}

/// Who measures in inches mostly weighs in pounds, so there a weight is not just taken in kg.
void Table::settle_pounds(Remarks& remarks) {
  const Field field = columns_.has(Field::weight) ? Field::weight : Field::line_weight;
  if (!is_weighed() || columns_.has(Field::weight_unit)) return;
  const Column& weight = *column(field);
  for (auto& [its, other] : columns_.read) {
    const bool is_open = spec_of(its).type == ValueType::weight && other.unit.empty();
    if (is_open && weight.unit.starts_with("lb")) other.unit = weight.unit;
  }
  const Row& row = *rows_.front();
  const Unit unit = size_in(*this, row).unit;
  const Numeral first = numeral_in(row.at(weight.index).text).value_or(Numeral{});
  if (unit < Unit::in || !weight.unit.empty() || !first.unit.empty()) return;
  const std::string name(spec_of(field).name);
  const std::string kg = name + " (kg)";
  const std::string lb = name + " (lb)";
  // The plain header is in kg by the format's own rule, and so is a column that a flag names.
  if (weight.header == name || weight.is_chosen) {
    remarks.warnings.push_back(guess_on(weight, RemarkCode::weights_in_kg, kg, lb));
  } else {
    doubts_.add(errors::pounds_or_kilograms(flag_for(weight, lb), flag_for(weight, kg))
                    .at(place_of(row, field)));
  }
}

void Table::settle_dates_and_ticks() {
  std::set<DateOrder> orders;
  bool needs_an_order = false;
  for (const auto& [field, column] : columns_.read) {
    const ValueType type = spec_of(field).type;
    if (type != ValueType::date && type != ValueType::yes_no) continue;
    for (const Row* row : rows_) {
      const std::string& text = row->at(column.index).text;
      if (type == ValueType::yes_no) {
        if (is_one_of(text, "x|X|✓|✔")) ticked_.insert(field);
        continue;
      }
      const auto [day_first, month_first] = readings_of_date(text);
      needs_an_order |= day_first != month_first;
      if (day_first.has_value() != month_first.has_value())
        orders.insert(day_first ? DateOrder::day_first : DateOrder::month_first);
    }
  }
  if (needs_an_order) date_order_ = options_->dates ? options_->dates : only_one(orders);
}

std::optional<DecimalMark> Table::decimal_mark(Field field) const {
  const auto own =
      columns_.has(field) ? column_marks_.find(column(field)->index) : column_marks_.end();
  return decimal_mark_ || own == column_marks_.end() ? decimal_mark_ : own->second;
}

std::optional<double> Table::number_at(const Row& row, const Column& column,
                                       IfAmbiguous guess) const {
  const Cell& cell = row.at(column.index);
  if (cell.text.empty() || cell.type == Cell::Type::date || cell.type == Cell::Type::error)
    return std::nullopt;
  const std::optional<Numeral> numeral = numeral_in(cell.text);
  if (!numeral) return std::nullopt;
  std::optional<DecimalMark> mark =
      cell.type == Cell::Type::number ? DecimalMark::point : mark_shown_by(numeral->digits);
  if (!mark) mark = decimal_mark_;
  if (const auto own = column_marks_.find(column.index); !mark && own != column_marks_.end())
    mark = own->second;
  if (!mark && is_ambiguous(numeral->digits)) {
    if (guess == IfAmbiguous::none) return std::nullopt;
    const bool has_a_point = numeral->digits.find('.') != std::string::npos;
    mark =
        has_a_point == (guess == IfAmbiguous::fraction) ? DecimalMark::point : DecimalMark::comma;
  }
  std::string word = numeral->unit.empty() ? column.unit : numeral->unit;
  const bool is_weighed =
      columns_.has(Field::weight_unit) && std::ranges::any_of(columns_.read, [&](const auto& it) {
        return it.second.index == column.index && spec_of(it.first).type == ValueType::weight;
      });
  if (word.empty() && is_weighed)
    word = folded(row.at(columns_.read.at(Field::weight_unit).index).text);
  try {
    const std::int64_t unit = weight_unit_named(word).value_or(kKilogram);
    return amount_of(numeral->digits, mark.value_or(DecimalMark::point)).approximate() *
           (static_cast<double>(unit) / kKilogram);
  } catch (const ValueError&) {
    return std::nullopt;
  }
}

}  // namespace estiva::io
