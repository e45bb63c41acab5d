#include "io/loading_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/hazard_details.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"
#include "core/words/words.hpp"

namespace estiva::io {
namespace {

OutCell count_cell(auto count) {
  return number_cell(std::to_string(count));
}

/// For each box of the load. A hazard of all the cargo goes with the first.
std::vector<std::string> hazards_by_box(const TruckLoad& load) {
  std::vector<std::string> words(load.boxes.size());
  for (const Hazard& hazard : load.hazards) {
    std::string& its = words[hazard.box.value_or(0)];
    const std::string more = words_for(hazard.kind, Language::english);
    if (its.find(more) == std::string::npos) its += (its.empty() ? "" : ", ") + more;
  }
  return words;
}

OutCell day_cell(Day day) {
  return {day == Window::kAlways || day == Window::kNever ? "" : iso_text(day)};
}

}  // namespace

OutSheet loading_list(const Shipment& shipment, const Plan& plan) {
  OutSheet sheet{"Loading list", {"truck", "type", "order", "id", "client", "stop"}};
  for (const char* name : {"x", "y", "z", "dx", "dy", "dz"})
    sheet.headers.push_back(fmt::format("{} ({})", name, name_of(shipment.unit)));
  sheet.headers.emplace_back("weight (kg)");
  const std::size_t columns = sheet.headers.size();
  const bool has_hazards = count_hazards(plan) > 0;
  if (!plan.left.empty()) sheet.headers.emplace_back("left because");
  if (has_hazards) sheet.headers.emplace_back("hazards");
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    const TruckLoad& load = plan.trucks[truck];
    const std::vector<std::string> hazards = hazards_by_box(load);
    std::size_t step = 0;
    for (const auto& [index, place] : load.boxes) {
      const Box& box = shipment.boxes[index];
      std::vector<OutCell> row{count_cell(truck + 1), {shipment.trucks[load.type].name},
                               count_cell(++step),    {box.id},
                               {box.client},          count_cell(box.stop)};
      row.reserve(sheet.headers.size());
      for (const Point& lengths : {place.low, place.size()}) {
        for (const Length length : lengths) row.push_back(number_cell(length_text(length)));
      }
      row.push_back(number_cell(to_text(box.weight)));
      if (has_hazards) {
        row.resize(sheet.headers.size());
        row.back() = {hazards[step - 1]};
      }
      sheet.rows.push_back(std::move(row));
    }
  }
  for (const LeftBoxes& left : plan.left) {
    const Box& box = shipment.boxes[left.box];
    std::vector<OutCell> row{{"left"}, {}, {}, {box.id}, {box.client}, count_cell(box.stop)};
    row.resize(columns - 1);
    row.insert(row.end(), {number_cell(to_text(box.weight)), OutCell{words_for(left.reason)}});
    sheet.rows.insert(sheet.rows.end(), static_cast<std::size_t>(left.quantity), row);
  }
  return sheet;
}

OutSheet truck_list(const Shipment& shipment, const Plan& plan) {
  OutSheet sheet{
      "Trucks",
      {"truck", "type", "stops", "boxes", "fill (%)", "weight (kg)", "loading metres", "cost",
       "leaves from", "leaves by", "most on front axle (kg)", "most on rear axle (kg)", "hazards"}};
  for (const TruckLoad& load : plan.trucks) {
    const TruckType& type = shipment.trucks[load.type];
    const Window window = departure_window(shipment, load);
    const double fill =
        static_cast<double>(cargo_volume(load)) / static_cast<double>(volume_of(type.hold));
    constexpr std::size_t kMostCharacters = 1000;
    std::vector<OutCell> row{count_cell(sheet.rows.size() + 1),
                             {type.name},
                             {ranges_text(stops_of(shipment, load), kMostCharacters, "stops")},
                             count_cell(load.boxes.size()),
                             number_cell(rounded_text(100 * fill, 1)),
                             number_cell(to_text(cargo_weight(shipment, load))),
                             number_cell(rounded_text(loading_metres(shipment, load), 2)),
                             number_cell(to_text(freight_of(shipment, load))),
                             day_cell(window.ready),
                             day_cell(window.due)};
    if (const std::vector<Leg> legs = legs_of(shipment, load); !legs.empty()) {
      for (const auto axle : {&Leg::front, &Leg::rear})
        row.push_back(number_cell(rounded_text(std::ranges::max(legs, {}, axle).*axle, 0)));
    }
    row.resize(sheet.headers.size());
    row.back() = {tally_of(load.hazards)};
    sheet.rows.push_back(std::move(row));
  }
  return sheet;
}

}  // namespace estiva::io
