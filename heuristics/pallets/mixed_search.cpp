#include "heuristics/pallets/mixed_search.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "heuristics/stages/search_for_plan.hpp"

namespace estiva::heuristics {
namespace {

/// A pallet that is mostly whole layers is easy to pick, and stays as it is.
bool is_mixed(const PickedPallet& pallet) {
  return 2 * pallet.layered < pallet.load.boxes.size();
}

std::vector<TruckLoad> mixed_loads(std::span<const PickedPallet> pallets) {
  std::vector<TruckLoad> loads;
  for (const PickedPallet& pallet : pallets) {
    if (is_mixed(pallet)) loads.push_back(pallet.load);
  }
  return loads;
}

/// What the box bears without being crushed, however it lies.
Weight safe_load_on(const Shipment& shipment, const PalletType& type, const Box& box) {
  const HazardLimits hazards(shipment);
  double least = limits::kPayload;
  for (const Size& size : orientations_of(box))
    least = std::min(least, hazards.load_on(size, box.weight, type.sides[kZ] - type.deck));
  // The search may pass a limit by its slack.
  return {static_cast<std::int64_t>(least * (1 - 2 * kWeightSlack) * Weight::kOne)};
}

/// The pallets are its trucks. A picker walks round a pallet, and it is wrapped, so nothing is out
/// of reach or can fall.
Shipment as_packing_problem(const Shipment& shipment, const PickList& list) {
  const PalletType& type = shipment.pallets[list.limits.type];
  const Length anywhere = std::ranges::max(type.sides);
  Shipment problem{.unit = shipment.unit,
                   .rules = {.support = support_on_pallets(shipment.rules),
                             .lifo = false,
                             .reach = anywhere,
                             .drop = anywhere,
                             .strength = Weight::whole(limits::kPayload)},
                   .trucks = {{.hold = {type.sides[kX], type.sides[kY], list.limits.height}}}};
  if (list.limits.payload < Weight::whole(limits::kPayload))
    problem.trucks.front().payload = list.limits.payload;
  for (const auto& [row, count] : list.lines) {
    const Box& box = shipment.boxes[row];
    problem.boxes.push_back({.id = box.id,
                             .sides = box.sides,
                             .quantity = count,
                             .weight = box.weight,
                             .vertical = box.vertical,
                             .turn = box.turn,
                             .fragile = box.fragile,
                             .stackable = box.stackable,
                             .max_load = box.max_load,
                             .max_layers = box.max_layers});
  }
  if (list.limits.allows_crush ||
      std::ranges::none_of(problem.boxes, [](const Box& it) { return it.weight.ticks > 0; }))
    return problem;
  for (Box& box : problem.boxes) {
    if (!box.max_load) box.max_load = safe_load_on(shipment, type, box);
  }
  return problem;
}

}  // namespace

bool may_repack(const Shipment& shipment, const PalletLimits& limits,
                std::span<const PickedPallet> pallets) {
  const std::vector<TruckLoad> mixed = mixed_loads(pallets);
  return std::ssize(mixed) > fewest_pallets_for(shipment, {limits, lines_of(mixed)});
}

void repack_mixed_pallets(const Shipment& shipment, const PalletLimits& limits, Settings settings,
                          LayerPatterns& patterns, std::vector<PickedPallet>& pallets) {
  const std::vector<TruckLoad> mixed = mixed_loads(pallets);
  const PickList list{limits, lines_of(mixed)};
  settings.objective = Objective::freight;
  settings.parameters.tie_break_iterations = 0;
  const Plan plan = search_for_plan(as_packing_problem(shipment, list), settings).plan;
  if (!plan.left.empty() || plan.trucks.size() >= mixed.size()) return;
  std::erase_if(pallets, is_mixed);
  for (const TruckLoad& found : plan.trucks) {
    TruckLoad load{limits.type, found.boxes};
    for (Placement& box : load.boxes) box.box = list.lines[box.box].row;
    std::ranges::stable_sort(load.boxes, {}, [](const Placement& it) { return it.place.low[kZ]; });
    // The search builds walls, so a pallet with room to spare is better picked in layers.
    std::vector<PickedPallet> flat =
        pick(shipment, {limits, lines_of({&load, 1})}, Care::thorough, patterns);
    pallets.push_back(flat.size() == 1 ? std::move(flat.front()) : PickedPallet{std::move(load)});
  }
}

}  // namespace estiva::heuristics
