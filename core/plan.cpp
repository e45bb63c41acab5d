#include "core/plan.hpp"

#include <algorithm>
#include <set>

namespace estiva {

Volume cargo_volume(const TruckLoad& load) {
  Volume volume = 0;
  for (const Placement& placement : load.boxes) volume += volume_of(placement.place.size());
  return volume;
}

Volume cargo_volume(const Plan& plan) {
  Volume volume = 0;
  for (const TruckLoad& load : plan.trucks) volume += cargo_volume(load);
  return volume;
}

Weight cargo_weight(const Shipment& shipment, const TruckLoad& load) {
  Weight weight;
  for (const Placement& placement : load.boxes) weight += shipment.boxes[placement.box].weight;
  return weight;
}

std::vector<std::int64_t> stops_of(const Shipment& shipment, const TruckLoad& load) {
  std::set<std::int64_t> stops;
  for (const Placement& placement : load.boxes) stops.insert(shipment.boxes[placement.box].stop);
  return {stops.begin(), stops.end()};
}

void list_left_boxes(const Shipment& shipment, Plan& plan, const std::string& reason) {
  std::vector<std::int64_t> loaded(shipment.boxes.size());
  for (const TruckLoad& load : plan.trucks) {
    for (const Placement& placement : load.boxes) ++loaded[placement.box];
  }
  for (std::size_t row = 0; row < loaded.size(); ++row) {
    const Box& box = shipment.boxes[row];
    if (loaded[row] == box.quantity) continue;
    plan.left.push_back({row, box.quantity - loaded[row],
                         can_travel(shipment, box) ? reason : why_it_cannot_travel(shipment, box)});
  }
  std::ranges::sort(plan.left, {}, [&](const LeftBoxes& left) {
    return std::string_view(shipment.boxes[left.box].id);
  });
}

Mix mix_of(const Shipment& shipment, const Plan& plan) {
  Mix mix(shipment.trucks.size());
  for (const TruckLoad& load : plan.trucks) ++mix[load.type];
  return mix;
}

Money price_of(Objective objective, const Shipment& shipment, const Plan& plan) {
  std::vector<Volume> cargo(shipment.trucks.size());
  for (const TruckLoad& load : plan.trucks) cargo[load.type] += cargo_volume(load);
  return price_of(objective, shipment.trucks, mix_of(shipment, plan), cargo);
}

}  // namespace estiva
