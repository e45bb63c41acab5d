#include "core/plan.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "core/admission.hpp"
#include "core/prices.hpp"

namespace estiva {

Volume cargo_volume(const Shipment& shipment, const TruckLoad& load) {
  Volume volume = 0;
  for (const Placement& placement : load.boxes)
    volume += volume_of(shipment.boxes[placement.box].sides);
  return volume;
}

Volume cargo_volume(const Shipment& shipment, const Plan& plan) {
  Volume volume = 0;
  for (const TruckLoad& load : plan.trucks) volume += cargo_volume(as_loaded(shipment, plan), load);
  return volume;
}

Volume goods_volume(const Shipment& shipment, const Plan& plan) {
  Volume volume = 0;
  for_each_box(plan,
               [&](const Placement& box) { volume += volume_of(shipment.boxes[box.box].sides); });
  return volume;
}

RankedVolume required_volume(const Shipment& shipment, const TruckLoad& load,
                             const std::vector<bool>& is_filler) {
  RankedVolume volume;
  for (const Placement& box : load.boxes) {
    if (!is_filler[box.box]) volume.add(shipment.boxes[box.box]);
  }
  return volume;
}

RankedVolume required_volume(const Shipment& shipment, const Plan& plan) {
  const std::vector<bool> is_filler = fillers_of(shipment);
  RankedVolume volume;
  for_each_box(plan, [&](const Placement& box) {
    if (!is_filler[box.box]) volume.add(shipment.boxes[box.box]);
  });
  return volume;
}

std::int64_t count_loaded(const Plan& plan) {
  std::int64_t count = 0;
  for_each_box(plan, [&](const Placement&) { ++count; });
  return count;
}

std::int64_t count_loaded(const Plan& plan, const TruckLoad& load) {
  std::int64_t count = 0;
  for_each_box(plan, load, [&](const Placement&) { ++count; });
  return count;
}

std::int64_t count_pallets(const Plan& plan, const TruckLoad& load) {
  return std::ranges::count_if(load.boxes,
                               [&](const Placement& it) { return plan.pallet_at(it) != nullptr; });
}

bool loads_all_that_must_go(const Shipment& shipment, const Plan& plan) {
  const std::vector<bool> is_filler = fillers_of(shipment);
  return plan.left.empty() && std::ranges::all_of(plan.left_optional, [&](const LeftBoxes& left) {
           return is_filler[left.box];
         });
}

std::int64_t count_waiting(const Plan& plan) {
  std::int64_t count = 0;
  for (const LeftBoxes& left : plan.waiting) count += left.quantity;
  return count;
}

void set_date(std::optional<Day> date, Plan& plan) {
  plan.date = date;
  for (TruckLoad& truck : plan.trucks) truck.date = date;
}

bool has_plain_dates(const Shipment& shipment, const Plan& plan) {
  const auto is_overdue = [&](const Box& box) { return box.window.due < plan.date; };
  return plan.waiting.empty() && (!plan.date || std::ranges::none_of(shipment.boxes, is_overdue));
}

bool has_kept_trucks(const Plan& plan) {
  return std::ranges::any_of(plan.trucks,
                             [](const TruckLoad& load) { return load.kept.has_value(); });
}

std::int64_t count_kept(const Plan& plan) {
  std::int64_t count = 0;
  for (const TruckLoad& load : plan.trucks) {
    for (const Placement& entry : load.boxes) {
      const BuiltPallet* pallet = plan.pallet_at(entry);
      if (load.keeps(entry)) count += pallet != nullptr ? std::ssize(pallet->load.boxes) : 1;
    }
  }
  return count;
}

std::vector<std::pair<std::size_t, std::int64_t>> optional_loaded(const Shipment& shipment,
                                                                  const Plan& plan) {
  std::map<std::size_t, std::int64_t> loaded;
  for (std::size_t row = 0; row < shipment.boxes.size(); ++row) {
    if (shipment.boxes[row].is_optional) loaded[row] = shipment.boxes[row].quantity;
  }
  for (const LeftBoxes& left : plan.left_optional) loaded[left.box] -= left.quantity;
  for (const LeftBoxes& left : plan.waiting) {
    if (loaded.contains(left.box)) loaded[left.box] -= left.quantity;
  }
  return {loaded.begin(), loaded.end()};
}

std::int64_t count_left(const Plan& plan) {
  std::int64_t count = 0;
  for (const LeftBoxes& left : plan.left) count += left.quantity;
  return count;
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

Money freight_of(const Shipment& shipment, const TruckLoad& load) {
  const TruckType& truck = shipment.trucks[load.type];
  // Listing the stops of a large load takes a while.
  if (!charges_by_stops(truck)) return truck.cost;
  if (load.boxes.empty()) return at_least_prices(shipment, {&truck, 1}).front().cost;
  return trip_freight(truck, stops_of(shipment, load));
}

Mix mix_of(const Shipment& shipment, const Plan& plan) {
  Mix mix(shipment.trucks.size());
  for (const TruckLoad& load : plan.trucks) ++mix[load.type];
  return mix;
}

Money price_of(Objective objective, const Shipment& shipment, const Plan& plan) {
  if (objective == Objective::freight) {
    Money freight;
    for (const TruckLoad& load : plan.trucks)
      freight += freight_of(as_loaded(shipment, plan), load);
    return freight;
  }
  std::vector<Volume> cargo(shipment.trucks.size());
  // Optional boxes come after the price in what is best, so they do not lower it.
  const std::vector<bool> is_filler = fillers_of(shipment);
  for (const TruckLoad& load : plan.trucks) {
    for_each_box(plan, load, [&](const Placement& box) {
      cargo[load.type] += is_filler[box.box] ? 0 : volume_of(shipment.boxes[box.box].sides);
    });
  }
  return price_of(objective, at_least_prices(shipment, shipment.trucks), mix_of(shipment, plan),
                  cargo);
}

bool is_better(const Shipment& shipment, Objective objective, const Plan& plan,
               const RankedVolume& volume, Money price) {
  return std::pair(-required_volume(shipment, plan), price_of(objective, shipment, plan)) <
         std::pair(-volume, price);
}

bool is_better(const Shipment& shipment, Objective objective, const Plan& plan, const Plan& other) {
  return is_better(shipment, objective, plan, required_volume(shipment, other),
                   price_of(objective, shipment, other));
}

double gap_percent(Money price, Money bound) {
  return price.ticks == 0 ? 0 : 100 * (price - bound).approximate() / price.approximate();
}

bool leaves_a_group(const Plan& plan) {
  return std::ranges::any_of(plan.left, [](const LeftBoxes& left) {
    return find_detail(left.reason.details, "group") != nullptr;
  });
}

}  // namespace estiva
