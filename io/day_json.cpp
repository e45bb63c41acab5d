#include "io/day_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/text.hpp"
#include "io/values.hpp"

namespace estiva::io {

std::string day_or_null(Day day) {
  return day == Window::kAlways || day == Window::kNever ? "null" : '"' + iso_text(day) + '"';
}

std::string likely_truck_json(const Shipment& shipment, const LikelyTruck& truck) {
  return fmt::format(
      R"({{"date": {}, "type": {}, "cost": {}, "expected_cost": {}, "fill": {}, "ids": [{}]}})",
      day_or_null(truck.day), json_string(shipment.trucks[truck.type].name), to_text(truck.freight),
      rounded_text(truck.expected.approximate(), 2), rounded_text(truck.fill, 4),
      list_text(truck.rows, ", ",
                [&](std::size_t row) { return json_string(shipment.boxes[row].id); }));
}

std::vector<LikelyTruck> read_likely_trucks(const JsonValue& list, const Shipment& shipment) {
  std::map<std::string_view, std::size_t> rows;
  for (const Box& box : shipment.boxes) rows.emplace(box.id, rows.size());
  std::vector<LikelyTruck> trucks;
  for (const JsonValue& entry : list.items()) {
    const auto type =
        std::ranges::find(shipment.trucks, entry.required("type").text(), &TruckType::name);
    if (type == shipment.trucks.end()) continue;
    const std::optional<JsonValue> date = entry.optional("date");
    LikelyTruck truck{
        date ? date->word(parse_date) : Window::kNever,
        static_cast<std::size_t>(type - shipment.trucks.begin()),
        entry.required("cost").number(parse_total),
        entry.required("expected_cost").number(parse_total),
        entry.required("fill").number([](std::string_view it) { return parse_real(it, 0, 100); })};
    for (const JsonValue& id : entry.required("ids").items()) {
      if (const auto row = rows.find(id.text()); row != rows.end())
        truck.rows.push_back(row->second);
    }
    if (!truck.rows.empty()) trucks.push_back(std::move(truck));
  }
  return trucks;
}

}  // namespace estiva::io
