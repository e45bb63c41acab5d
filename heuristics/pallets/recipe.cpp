#include "heuristics/pallets/recipe.hpp"

#include <algorithm>
#include <map>

namespace estiva::heuristics {
namespace {

/// Null where pallets are planned alone.
const TruckType* truck_to_build_for(const Shipment& shipment, const PalletType& type,
                                    const Box& least, const Recipe& recipe) {
  const auto rating = [&](const TruckType& it) {
    return std::tuple(stock_of(it) > 0 && can_carry(it, least, shipment.rules),
                      recipe.truck && &it == &shipment.trucks[*recipe.truck],
                      tallest_pallet_in(it, type, shipment.rules),
                      most_weight(it).value_or(Weight{INT64_MAX}));
  };
  const auto best = std::ranges::max_element(shipment.trucks, {}, rating);
  return best != shipment.trucks.end() && std::get<0>(rating(*best)) ? &*best : nullptr;
}

/// `pallet` is the least one, which the truck can carry.
Weight heaviest_pallet_in(const TruckType& truck, Box pallet, const Rules& rules) {
  const Weight least = pallet.weight;
  const std::optional<Weight> most = most_weight(truck);
  if (!most) return {INT64_MAX};
  // The axles take their whole sum only at one exact place.
  pallet.weight = truck.axles ? Weight{most->ticks / 10 * 9} : *most;
  while (pallet.weight > least && !can_carry(truck, pallet, rules))
    pallet.weight = {pallet.weight.ticks / 10 * 8};
  return std::max(least, pallet.weight);
}

PalletLimits limits_for(const Shipment& shipment, const Admission& admission, const Box& box,
                        const Recipe& recipe) {
  const std::size_t index = pallet_type_of(shipment, box);
  const PalletType& type = shipment.pallets[index];
  Box least = least_pallet_with(type, box);
  least.trucks = admission.trucks_of(box);
  Length height = type.sides[kZ];
  Weight weight = type.payload ? *type.payload + type.weight : Weight{INT64_MAX};
  const auto lower_to = [&](Length most) {
    if (most >= least.sides[kZ]) height = std::min(height, most);
  };
  if (const TruckType* truck = truck_to_build_for(shipment, type, least, recipe)) {
    lower_to(tallest_pallet_in(*truck, type, shipment.rules));
    if (type.stackable && !box.floor_only) lower_to(truck->hold[kZ] / recipe.tiers);
    weight = std::min(weight, heaviest_pallet_in(*truck, least, shipment.rules));
  }
  lower_to(recipe.most_height);
  if (recipe.most_weight >= least.weight) weight = std::min(weight, recipe.most_weight);
  return {index, height - type.deck, weight - type.weight};
}

/// What a list's pallets may ask of their trucks.
struct Restrictions {
  /// Urgent boxes have pallets of their own, which can go without the others.
  std::int64_t priority = 0;
  Conditions conditions;
  std::vector<std::string> trucks;
  bool floor_only = false;

  friend auto operator<=>(const Restrictions&, const Restrictions&) = default;

  /// Takes on the other's too, if a truck could still meet them.
  bool join(const Restrictions& other) {
    if (!may_ride_together(conditions, other.conditions) ||
        (!trucks.empty() && !other.trucks.empty() && trucks != other.trucks))
      return false;
    conditions &= other.conditions;
    if (trucks.empty()) trucks = other.trucks;
    floor_only = floor_only || other.floor_only;
    return true;
  }
};

}  // namespace

std::vector<PickList> pick_lists(const Shipment& shipment, const Admission& admission,
                                 std::span<const PickLine> lines, const Recipe& recipe) {
  using Key = std::tuple<std::int64_t, std::string_view, std::string_view, bool, PalletLimits>;
  std::map<Key, std::map<Restrictions, std::vector<PickLine>>> sorted;
  std::map<std::pair<std::int64_t, std::string_view>, std::string_view> first_groups;
  for (const PickLine& line : lines) {
    const Box& box = shipment.boxes[line.row];
    if (recipe.joins_groups && !box.group.empty() && !admission.is_filler(box))
      first_groups.try_emplace({box.stop, box.client}, box.group);
  }
  for (const PickLine& line : lines) {
    const Box& box = shipment.boxes[line.row];
    const std::string_view group =
        box.group.empty() ? first_groups[{box.stop, box.client}] : std::string_view(box.group);
    sorted[{box.stop, box.client, group, !recipe.joins_optional && admission.is_filler(box),
            limits_for(shipment, admission, box, recipe)}]
          [{priority_of(box), admission.conditions_of(box), admission.trucks_of(box),
            box.floor_only}]
              .push_back(line);
  }
  std::vector<PickList> lists;
  for (const auto& [key, parts] : sorted) {
    std::optional<Restrictions> joined;
    for (const auto& [restrictions, part] : parts) {
      if (!recipe.joins_restrictions || !joined || !joined->join(restrictions)) {
        lists.push_back({std::get<PalletLimits>(key),
                         {},
                         recipe.tops_up,
                         recipe.keeps_level ? recipe.tiers : 1});
        joined = restrictions;
      }
      lists.back().lines.insert(lists.back().lines.end(), part.begin(), part.end());
    }
  }
  return lists;
}

}  // namespace estiva::heuristics
