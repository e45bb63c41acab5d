// What a table as a whole says of how to read a cell that could mean two things.
#include <algorithm>

#include "core/words/errors/tables.hpp"
#include "io/tables/table.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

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
    if (!is_read && cell.text.find_first_not_of("0123456789.") == std::string::npos) continue;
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

bool is_numeric(ValueType type) {
  return type == ValueType::count || type == ValueType::length || type == ValueType::weight ||
         type == ValueType::money || type == ValueType::figure;
}

}  // namespace

void Table::settle_numbers() {
  std::set<DecimalMark> marks;
  std::set<Unit> units;
  // The columns that only serve as checks decide nothing where the others do.
  std::set<DecimalMark> lesser_marks;
  for (const auto& [field, column] : columns_.read) {
    if (!is_numeric(spec_of(field).type)) continue;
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
  decimal_mark_ = options_->decimal ? options_->decimal : only_one(marks);
  usual_unit_ = options_->unit ? options_->unit : only_one(units);
}

/// Who measures in inches mostly weighs in pounds, so there a weight is not just taken in kg.
void Table::settle_pounds(Remarks& remarks) {
  const Column* weight = column(columns_.has(Field::weight) ? Field::weight : Field::line_weight);
  const Column* side = column(columns_.has(Field::sizes) ? Field::sizes : Field::height);
  if (weight == nullptr || columns_.has(Field::weight_unit) || rows_.empty()) return;
  for (auto& [field, other] : columns_.read) {
    if (spec_of(field).type == ValueType::weight && other.unit.empty() &&
        weight->unit.starts_with("lb"))
      other.unit = weight->unit;
  }
  const Row& row = *rows_.front();
  const std::optional<Numeral> first = numeral_in(row.at(weight->index).text);
  if (side == nullptr || !weight->unit.empty() || (first && !first->unit.empty()) || !is_weighed())
    return;
  std::vector<Numeral> sides = numerals_in_sizes(row.at(side->index).text);
  sides.push_back(numeral_in(row.at(side->index).text).value_or(Numeral{}));
  std::optional<Unit> unit = length_unit_named(sides[0].unit.empty() ? side->unit : sides[0].unit);
  if (!unit && columns_.has(Field::unit))
    unit = length_unit_named(folded(row.at(column(Field::unit)->index).text));
  if (unit.value_or(usual_unit_.value_or(Unit::cm)) < Unit::in) return;
  const std::string field(
      spec_of(columns_.has(Field::weight) ? Field::weight : Field::line_weight).name);
  // The plain header is in kg by the format's own rule, and so is a column that a flag names.
  if (weight->header == field || weight->is_chosen) {
    remarks.warnings.push_back(
        guess_on(*weight, RemarkCode::weights_in_kg, field + " (kg)", field + " (lb)"));
  } else {
    doubts_.add(errors::pounds_or_kilograms(flag_for(*weight, field + " (lb)"),
                                            flag_for(*weight, field + " (kg)"))
                    .at(place_of(row, weight)));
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
