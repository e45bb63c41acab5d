#include "core/kept.hpp"

#include <algorithm>
#include <map>

#include "core/bounds/bounds.hpp"
#include "core/bounds/palletised.hpp"
#include "core/checker.hpp"
#include "core/prices.hpp"

namespace estiva {
namespace {

/// The plan's kept trucks, with their kept boxes alone.
std::vector<TruckLoad> kept_of(const Plan& plan) {
  std::vector<TruckLoad> kept;
  for (const TruckLoad& load : plan.trucks) {
    if (!load.kept) continue;
    std::ranges::copy_if(load.boxes,
                         std::back_inserter(kept.emplace_back(TruckLoad{load.type}).boxes),
                         [&](const Placement& box) { return load.keeps(box); });
  }
  return kept;
}

/// The places in its list of the kept truck's boxes that the plan's `truck` does not have.
std::vector<std::size_t> missing_from(const Plan& plan, std::size_t truck, const Plan& kept,
                                      const TruckLoad& kept_truck) {
  std::map<std::pair<Point, Point>, Placement> places;
  if (truck < plan.trucks.size() && plan.trucks[truck].type == kept_truck.type) {
    for (const Placement& box : plan.trucks[truck].boxes)
      places.try_emplace({box.place.low, box.place.high}, box);
  }
  const auto is_in_place = [&](const Placement& box) {
    const auto found = places.find({box.place.low, box.place.high});
    if (found == places.end()) return false;
    const BuiltPallet* before = kept.pallet_at(box);
    const BuiltPallet* now = plan.pallet_at(found->second);
    return before != nullptr && now != nullptr ? now->is_like(*before)
                                               : found->second.box == box.box;
  };
  std::vector<std::size_t> missing;
  for (std::size_t i = 0; i < kept_truck.boxes.size(); ++i) {
    if (!is_in_place(kept_truck.boxes[i])) missing.push_back(i);
  }
  return missing;
}

/// With no freight to pay, the best plan is the one with the fewest pallets.
Summary summary_of_pallets(const Shipment& shipment, const Plan& plan) {
  const Admission admission(shipment);
  Summary summary{.least_pallets = bounds::least_pallets(shipment)};
  const auto cannot_go = [&](const LeftBoxes& left) {
    return !admission.can_travel(shipment.boxes[left.box]);
  };
  summary.optimal = std::ssize(plan.pallets) <= summary.least_pallets &&
                    std::ranges::all_of(plan.left, cannot_go);
  if (plan.left.empty()) summary.lower_bound = summary.price_bound = Money{};
  return summary;
}

}  // namespace

bool is_of_order(const Fault& fault) {
  using enum FaultCode;
  return fault.code == stop_order || fault.code == client_order || fault.code == loading_order;
}

bool may_be_mended_by_more(const Fault& fault) {
  using enum FaultCode;
  const bool is_left_in_part =
      fault.code == group && find_detail(fault.details, "other_truck") == nullptr;
  return is_left_in_part ||
         std::ranges::count(std::array{axles, reach, fall, lean, trim, empty_truck, max_steps},
                            fault.code) > 0;
}

std::vector<Fault> check_kept(const Shipment& shipment, const Plan& kept) {
  Plan plan{
      .trucks = kept.trucks, .pallets = kept.pallets, .with_pallet_rows = kept.with_pallet_rows};
  std::vector<std::int64_t> rest;
  rest.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes) rest.push_back(box.quantity);
  for_each_box(kept, [&](const Placement& box) { --rest[box.box]; });
  for (std::size_t row = 0; row < rest.size(); ++row) {
    // The rest of a group may yet come aboard, and would hide a group that is split between trucks.
    if (rest[row] > 0 && shipment.boxes[row].group.empty()) plan.left.push_back({row, rest[row]});
  }
  const auto is_still_to_come = [&](const Fault& fault) {
    const auto number = [&](std::string_view name) {
      return std::stoll(find_detail(fault.details, name)->value);
    };
    if (fault.code == FaultCode::pallet_count) return number("count") == 0;
    return fault.code == FaultCode::count && number("loaded") < number("quantity");
  };
  std::vector<Fault> faults;
  for (Fault& fault : check_plan(shipment, plan)) {
    if (!is_of_order(fault) && !is_still_to_come(fault) && !may_be_mended_by_more(fault))
      faults.push_back(std::move(fault));
  }
  return faults;
}

std::vector<Fault> find_moved(const Shipment& shipment, const Plan& earlier, const Plan& plan) {
  const std::vector<TruckLoad>& kept = earlier.trucks;
  std::vector<Fault> faults;
  std::size_t first = 0;
  std::size_t last = 0;
  for (std::size_t truck = 0; truck < kept.size() && faults.size() < kMostFaults; ++truck, ++last) {
    // A kept truck with no box may have stayed empty, and is then not in the plan.
    if (kept[truck].boxes.empty()) continue;
    std::size_t at = first;
    while (at < last && !missing_from(plan, at, earlier, kept[truck]).empty()) ++at;
    const std::vector<std::size_t> missing = missing_from(plan, at, earlier, kept[truck]);
    first = at + 1;
    for (const std::size_t i :
         std::span(missing).first(std::min(missing.size(), kMostFaults - faults.size()))) {
      const Box& box = as_loaded(shipment, earlier).boxes[kept[truck].boxes[i].box];
      faults.push_back({FaultCode::moved,
                        Fault::TruckAt{truck, shipment.trucks[kept[truck].type].name},
                        {{i, box.id, box.stop}}});
    }
  }
  return faults;
}

TruckLoad as_kept(const TruckLoad& load) {
  std::vector<Point> corners;
  corners.reserve(load.boxes.size());
  for (const Placement& box : load.boxes) corners.push_back(box.place.low);
  std::ranges::sort(corners);
  return {load.type, load.boxes, {}, std::move(corners)};
}

void mark_kept(std::span<const TruckLoad> kept, Plan& plan) {
  for (std::size_t truck = 0; truck < kept.size(); ++truck)
    plan.trucks.at(truck).kept = as_kept(kept[truck]).kept;
}

std::int64_t count_ahead_of_kept(const TruckLoad& load) {
  std::int64_t ahead = 0;
  std::int64_t others = 0;
  for (const Placement& box : load.boxes) {
    if (load.keeps(box)) {
      ahead = others;
    } else {
      ++others;
    }
  }
  return ahead;
}

std::vector<TruckType> fleet_beside(std::vector<TruckType> types, const Shipment& shipment,
                                    std::span<const TruckLoad> kept) {
  const std::size_t count = types.size();
  for (const TruckLoad& load : kept) {
    TruckType truck = shipment.trucks[load.type];
    for (TruckType& type : std::span(types).first(count)) {
      if (type.available && type.name == truck.name) --*type.available;
    }
    truck.available = 1;
    // What its kept boxes have paid for stays paid.
    const std::vector<std::int64_t> stops = stops_of(shipment, load);
    truck = at_least_prices(shipment, {&truck, 1}).front();
    take_off_prices(truck, price_to(truck, stops));
    types.push_back(std::move(truck));
  }
  return types;
}

Summary summary_of_plan(const Shipment& shipment, const Plan& plan, Objective objective) {
  if (shipment.trucks.empty()) return summary_of_pallets(shipment, plan);
  Summary summary = Bounds(shipment, shipment.trucks, objective).summary_of(shipment, plan);
  if (summary.optimal || objective != Objective::freight || !has_kept_trucks(plan) ||
      !has_plain_dates(shipment, plan))
    return summary;
  const std::vector<TruckLoad> kept = kept_of(plan);
  Money paid;
  for (const TruckLoad& load : kept) paid += freight_of(as_loaded(shipment, plan), load);
  const std::vector<TruckType> fleet =
      fleet_beside(shipment.trucks, as_loaded(shipment, plan), kept);
  const Bounds bounds(shipment, fleet, objective);
  summary.optimal = bounds.proves_best(required_volume(shipment, plan), summary.cost - paid);
  const Money least = paid + bounds.least_freight().value_or(Money{});
  if (summary.lower_bound && least > *summary.lower_bound) {
    summary.lower_bound = summary.price_bound = least;
    summary.forced_by.reset();
  }
  return summary;
}

}  // namespace estiva
