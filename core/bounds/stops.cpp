#include "core/bounds/stops.hpp"

#include <algorithm>
#include <map>

#include "core/bounds/cover.hpp"

namespace estiva::bounds {

namespace {

/// The trucks that each part of the cargo needs, summed. `part_of` gives a row's part.
template <class Part>
std::int64_t trucks_for_parts(const Shipment& shipment, std::span<const TruckType> trucks,
                              const Admission& admission, Part part_of) {
  Volume most_volume = 1;
  Int128 most_weight_ticks = 1;
  for (const TruckType& truck : trucks) {
    if (stock_of(truck) == 0) continue;
    most_volume = std::max(most_volume, volume_of(truck.hold));
    most_weight_ticks =
        std::max<Int128>(most_weight_ticks, most_weight(truck).value_or(Weight{INT64_MAX}).ticks);
  }
  std::map<std::int64_t, std::pair<Volume, Int128>> parts;
  for (const Box& box : shipment.boxes) {
    if (!admission.can_travel(box) || admission.is_filler(box)) continue;
    auto& [volume, weight] = parts[part_of(box)];
    volume += room_taken_by(box, shipment.rules) * box.quantity;
    weight += Int128{box.weight.ticks} * box.quantity;
  }
  Int128 count = 0;
  for (const auto& [part, cargo] : parts)
    count +=
        std::max(divide_up(cargo.first, most_volume), divide_up(cargo.second, most_weight_ticks));
  return static_cast<std::int64_t>(count);
}

}  // namespace

std::int64_t least_calls(const Shipment& shipment, std::span<const TruckType> trucks,
                         const Admission& admission) {
  return trucks_for_parts(shipment, trucks, admission, [](const Box& box) { return box.stop; });
}

std::int64_t least_steps(const Shipment& shipment, std::span<const TruckType> trucks,
                         const Admission& admission) {
  return trucks_for_parts(shipment, trucks, admission,
                          [&](const Box& box) { return &box - shipment.boxes.data(); });
}

std::optional<Measure> measure_of_calls(std::span<const TruckType> trucks, std::int64_t calls) {
  if (std::ranges::none_of(trucks, [](const TruckType& it) { return it.max_stops.has_value(); }))
    return std::nullopt;
  Measure measure{Argument::stops, calls};
  for (const TruckType& truck : trucks)
    measure.capacity.push_back(std::min(calls, truck.max_stops.value_or(calls)));
  return measure;
}

Money least_freight_with_stops(std::span<const TruckType> trucks, const Measures& measures,
                               std::int64_t calls) {
  // A trip costs at least its price less `charge`, and then `charge` for each stop, the first too.
  Money charge{Int128{1} << 100U};
  for (const TruckType& truck : trucks) {
    if (stock_of(truck) > 0) charge = std::min({charge, truck.cost, truck.stop_cost});
  }
  if (charge == Money{} ||
      std::ranges::none_of(trucks, [](const TruckType& it) { return stock_of(it) > 0; }))
    return {};
  std::vector<TruckType> cheaper(trucks.begin(), trucks.end());
  for (TruckType& truck : cheaper) truck.cost = std::max(Money{}, truck.cost - charge);
  const std::optional<Money> trips = Cover(cheaper, measures, Objective::freight).least_price();
  return trips ? *trips + charge * calls : Money{};
}

}  // namespace estiva::bounds
