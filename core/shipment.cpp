#include "core/shipment.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/prices.hpp"

namespace estiva {

Orientations orientations_of(const Box& box) {
  Orientations sizes;
  const auto add = [&](const Size& size) {
    const auto place = std::lower_bound(sizes.begin(), sizes.end(), size);
    if (place == sizes.end() || *place != size) sizes.insert(place, size);
  };
  for (const std::size_t up : kAxes) {
    if (!box.vertical[up]) continue;
    const Length first = box.sides[up == 0 ? 1 : 0];
    const Length second = box.sides[up == 2 ? 1 : 2];
    add({first, second, box.sides[up]});
    if (box.turn) add({second, first, box.sides[up]});
  }
  return sizes;
}

Orientations orientations_in_truck(const Box& box, const Rules& rules) {
  Orientations sizes = orientations_of(box);
  for (Size& size : sizes) {
    size[kX] += rules.margin;
    size[kY] += rules.margin;
  }
  return sizes;
}

bool passes_door(const Orientations& sizes, const TruckType& truck) {
  return !truck.door || std::ranges::any_of(sizes, [&](const Size& size) {
    return size[kY] <= truck.door->width && size[kZ] <= truck.door->height;
  });
}

bool is_listed(const std::vector<std::string>& names, const TruckType& truck) {
  return names.empty() || std::ranges::binary_search(names, truck.name);
}

bool may_carry(const TruckType& truck, const Box& box) {
  return is_listed(box.trucks, truck) &&
         (!box.temperature ||
          (truck.temperature && !(*truck.temperature & *box.temperature).is_empty()));
}

std::optional<Weight> most_weight(const TruckType& truck) {
  if (!truck.axles) return truck.payload;
  Weight both = truck.axles->front.most + truck.axles->rear.most;
  both += Weight{static_cast<std::int64_t>(static_cast<double>(both.ticks) * kWeightSlack) + 1};
  return std::min(both, truck.payload.value_or(both));
}

Money price_to(const TruckType& truck, std::int64_t stop) {
  auto listed = truck.cost_to.find(stop);
  if (listed == truck.cost_to.end()) listed = truck.cost_to.find(kOtherStops);
  return listed == truck.cost_to.end() ? truck.cost : listed->second;
}

Money price_to(const TruckType& truck, std::span<const std::int64_t> stops) {
  Money highest = stops.empty() ? truck.cost : Money{};
  for (const std::int64_t stop : stops) highest = std::max(highest, price_to(truck, stop));
  return highest;
}

Money trip_freight(const TruckType& truck, std::span<const std::int64_t> stops) {
  return price_to(truck, stops) +
         truck.stop_cost * std::max<std::int64_t>(0, std::ssize(stops) - 1);
}

std::int64_t stock_of(const TruckType& truck) {
  // No plan has more trucks than boxes.
  return std::min(truck.available.value_or(limits::kBoxes), limits::kBoxes);
}

std::int64_t count_boxes(const Shipment& shipment) {
  std::int64_t count = 0;
  for (const Box& box : shipment.boxes) count += box.quantity;
  return count;
}

}  // namespace estiva
