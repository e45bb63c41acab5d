#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "io/suggestion.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {

StopReader::StopReader(const Table& table) : table_(table) {
  for (const std::string& stop : table.options().route)
    route_.try_emplace(folded(stop), std::ssize(route_) + 1);
  const auto names_on_route = [&](Field field) {
    const Column* column = table.column(field);
    return column == nullptr ? -1 : std::ranges::count_if(table.rows(), [&](const Row* row) {
      return route_.contains(folded(row->at(column->index).text));
    });
  };
  const bool has_stops = table.has(Field::stop);
  if (route_.empty()) {
    if (has_stops || table.has(Field::load_order))
      field_ = has_stops ? Field::stop : Field::load_order;
  } else if (has_stops && table.column(Field::stop)->is_chosen) {
    field_ = Field::stop;
  } else if (has_stops || table.has(Field::client, Field::city)) {
    // The route may name cities or clients.
    field_ = std::ranges::max({Field::stop, Field::client, Field::city}, {}, names_on_route);
  }
}

void StopReader::read(RowReader& cells, Box& box) const {
  const std::optional<std::string> text = field_ ? cells.text(*field_) : std::nullopt;
  if (!field_ || !text) return;
  const Field field = *field_;
  if (!route_.empty()) {
    read_name(cells, field, *text, box);
    return;
  }
  const auto flag = [&](const char* it) { return table_.flag_for(*table_.column(field), it); };
  if (text->find_first_of("/-") != std::string::npos &&
      (readings_of_date(*text).day_first || readings_of_date(*text).month_first)) {
    cells.refuse(field, errors::date_for_stop(flag("due"), flag("ignore")));
  } else if (numeral_in(*text)) {
    box.stop = cells.whole(field, 1, limits::kStop).value_or(1);
  } else {
    cells.refuse(field, errors::named_stop(*text));
  }
}

std::string StopReader::place_in(RowReader& cells) const {
  // With a route, a column of cities is taken for that of the stops.
  const bool is_a_stop = !table_.has(Field::city) && !route_.empty() &&
                         !numeral_in(cells.text(Field::stop).value_or(""));
  return cells.place(is_a_stop ? Field::stop : Field::city);
}

void StopReader::read_name(RowReader& cells, Field field, const std::string& name, Box& box) const {
  const std::vector<std::string>& names = table_.options().route;
  const auto stop = route_.find(folded(name));
  if (stop == route_.end()) {
    cells.refuse(field,
                 errors::not_in_route(name, suggestion_for(name, std::vector<std::string_view>(
                                                                     names.begin(), names.end()))));
    return;
  }
  box.stop = stop->second;
  if (box.client.empty()) box.client = names.at(static_cast<std::size_t>(box.stop - 1));
}

void StopReader::finish(std::vector<BoxLine>& lines) const {
  if (field_ != Field::load_order) return;
  // What is loaded last comes off first.
  std::map<std::int64_t, std::int64_t, std::greater<>> stops;
  for (const BoxLine& line : lines) stops[line.box.stop];
  std::int64_t next = 0;
  for (auto& [place, stop] : stops) stop = ++next;
  const Column& column = *table_.column(Field::load_order);
  for (BoxLine& line : lines) {
    if (!table_.cell_of(*line.row, Field::load_order, column).text.empty())
      line.box.stop = stops[line.box.stop];
  }
}

std::optional<Remark> StopReader::one_stop_warning(const std::vector<BoxLine>& lines) const {
  for (const Field field : {Field::city, Field::client}) {
    const Column* column = table_.column(field);
    if (field_ || column == nullptr) continue;
    std::set<std::string> seen;
    std::vector<std::string> names;
    for (const BoxLine& line : lines) {
      const std::string& name = table_.cell_of(*line.row, field, *column).text;
      if (!name.empty() && seen.insert(folded(name)).second) names.push_back(printable(name));
    }
    if (names.size() < 2) continue;
    constexpr std::size_t kMostNamed = 8;
    if (names.size() > kMostNamed) names = {names[0], names[1], "..."};
    return table_.remark_on(
        *column, RemarkCode::one_stop, "",
        {{"count", seen.size()},
         {"flag",
          OptionChoice{"route", "", fmt::format("--route \"{}\"", fmt::join(names, "|"))}}});
  }
  return std::nullopt;
}

}  // namespace estiva::io
