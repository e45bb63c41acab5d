// Many exports write a stop, a client or an order only on its first line.
#include <algorithm>

#include "core/words/errors/tables.hpp"
#include "io/tables/table.hpp"

namespace estiva::io {
namespace {

/// What may be written once for several lines. The first six say whose the lines are.
constexpr std::array kHeadingFields{
    Field::stop,          Field::load_order, Field::client,     Field::order,       Field::city,
    Field::shipment,      Field::trip,       Field::trip_truck, Field::ready,       Field::due,
    Field::delivery_date, Field::priority,   Field::state,      Field::transit_days};
constexpr std::size_t kNamingFields = 6;

/// How many columns name the heading, if the row leaves some of them empty and repeats the rest.
/// Zero for a row that is a heading itself.
int columns_continued(const Row& row, const Row& heading,
                      const std::map<Field, std::size_t>& columns) {
  int named = 0;
  bool has_a_blank = false;
  for (const auto& [field, column] : columns) {
    const std::string& own = row.at(column).text;
    const std::string& above = heading.at(column).text;
    if (!own.empty() && own != above) return 0;
    named += above.empty() ? 0 : 1;
    // A line may simply have no order number.
    has_a_blank |= own.empty() && !above.empty() && field != Field::order;
  }
  return has_a_blank ? named : 0;
}

/// With only a column of stops to go by: whether each is written once, as if to head its lines.
bool writes_each_stop_once(const std::vector<const Row*>& rows, std::size_t column) {
  std::set<std::string_view> seen;
  for (const Row* row : rows) {
    const std::string& stop = row->at(column).text;
    if (!stop.empty() && !seen.insert(stop).second) return false;
  }
  return !rows.front()->at(column).text.empty() && seen.size() > 1 &&
         (seen.contains("1") || seen.contains("01"));
}

}  // namespace

void Table::settle_blanks(Remarks& remarks) {
  std::map<Field, std::size_t> naming;
  for (const Field field : std::span(kHeadingFields).first(kNamingFields)) {
    if (columns_.has(field)) naming[field] = column(field)->index;
  }
  if (naming.empty() || rows_.empty() || options_->blanks == Blanks::by_default) return;
  const Column* stops = column(columns_.has(Field::stop) ? Field::stop : Field::load_order);
  std::vector<std::size_t> filled;
  const Row* doubtful = nullptr;
  std::set<const Row*> continued;
  const Row* heading = rows_.front();
  for (const Row* row : rows_) {
    const int named = columns_continued(*row, *heading, naming);
    if (named > 1 || (named == 1 && options_->blanks == Blanks::as_above)) {
      headings_[row] = heading;
      filled.push_back(row->number);
    } else if (named == 0) {
      heading = row;
    } else if (stops != nullptr) {
      continued.insert(heading);
      if (doubtful == nullptr && heading->at(stops->index).text != "1") doubtful = row;
    }
  }
  if (doubtful != nullptr && continued.size() > 1 && writes_each_stop_once(rows_, stops->index))
    doubts_.add(errors::stop_empty().at(
        place_of(*doubtful, columns_.has(Field::stop) ? Field::stop : Field::load_order)));
  if (!headings_.empty()) choose_fields_to_fill();
  if (!filled.empty() && !options_->blanks)
    remarks.warnings.push_back(
        sheet_->remark(RemarkCode::filled_down,
                       {Detail::wholes("rows", filled), {"option", "blanks"}, {"value", "above"}}));
}

void Table::choose_fields_to_fill() {
  for (const Field field : kHeadingFields) {
    if (!columns_.has(field)) continue;
    // A date or a priority that some further lines give is left out of the others on purpose.
    const bool is_a_date = spec_of(field).type == ValueType::date;
    if ((!is_a_date && field != Field::priority) ||
        std::ranges::all_of(headings_, [&](const auto& it) {
          return it.first->at(column(field)->index).text.empty();
        }))
      filled_down_.insert(field);
  }
}

const Cell& Table::cell_of(const Row& row, Field field, const Column& column) const {
  const Cell& own = row.at(column.index);
  if (!own.text.empty() || !filled_down_.contains(field)) return own;
  const auto heading = headings_.find(&row);
  return heading == headings_.end() ? own : heading->second->at(column.index);
}

}  // namespace estiva::io
