#include "heuristics/restart/restart.hpp"

#include <algorithm>
#include <set>

#include "core/hazard_details.hpp"
#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "exact/search/clash.hpp"
#include "heuristics/restart/repair.hpp"
#include "heuristics/stages/search_for_plan.hpp"

namespace estiva::heuristics {
namespace {

/// Whether no truck must change, and no more boxes that must go are waiting than were left before.
bool still_stands(const Shipment& shipment, const EarlierPlan& earlier, const Salvage& salvage) {
  if (salvage.trucks.size() != earlier.trucks ||
      std::ranges::any_of(salvage.trucks, &StandingTruck::is_disturbed))
    return false;
  std::vector<std::int64_t> new_boxes = salvage.waiting;
  for (const LeftBoxes& left : earlier.plan.left) new_boxes[left.box] -= left.quantity;
  for (std::size_t row = 0; row < new_boxes.size(); ++row) {
    if (new_boxes[row] > 0 && !shipment.boxes[row].is_optional) return false;
  }
  return true;
}

Plan plan_of(const Shipment& shipment, std::vector<TruckLoad> trucks, const Settings& settings) {
  Plan plan{std::move(trucks)};
  for (TruckLoad& truck : plan.trucks) truck.kept.reset();
  mark_kept(settings.kept, plan);
  // A kept truck that had no box, and has got none, cannot be in a plan.
  std::erase_if(plan.trucks, [](const TruckLoad& truck) { return truck.boxes.empty(); });
  list_left_boxes(shipment, plan);
  list_hazards(shipment, plan);
  plan.summary = summary_of_plan(shipment, plan, settings.objective);
  return plan;
}

/// The contract's order, as far as a difference is worth disturbing a plan for. Lower is better.
auto rating_of(const Shipment& shipment, const Plan& plan, Objective objective) {
  std::size_t stops = 0;
  for (const TruckLoad& load : plan.trucks) stops += stops_of(shipment, load).size();
  return std::tuple(-required_volume(shipment, plan), price_of(objective, shipment, plan),
                    -cargo_volume(shipment, plan), count_hazards(plan),
                    hold_volume_of(shipment.trucks, mix_of(shipment, plan)), stops);
}

Result improved(const Shipment& shipment, Plan start, Settings settings) {
  if (start.summary.value_or(Summary{}).optimal && count_hazards(start) == 0 &&
      start.left_optional.empty())
    return {std::move(start)};
  settings.start = std::make_shared<EarlierPlan>(EarlierPlan{start});
  Result result = search_for_plan(shipment, settings);
  if (rating_of(shipment, start, settings.objective) <=
      rating_of(shipment, result.plan, settings.objective)) {
    // The search may have proven more than the quick bounds did.
    if (!is_better(shipment, settings.objective, start, result.plan) && start.summary &&
        result.plan.summary) {
      start.summary->optimal = result.plan.summary->optimal;
      start.summary->lower_bound = result.plan.summary->lower_bound;
      start.summary->price_bound = result.plan.summary->price_bound;
      start.summary->forced_by = result.plan.summary->forced_by;
    }
    result.plan = std::move(start);
  }
  return result;
}

Changes changes_from(const EarlierPlan& earlier, const Plan& plan) {
  std::multiset<Layout> before;
  for (std::size_t i = 0; i < earlier.plan.trucks.size(); ++i) {
    if (earlier.lost_from(i).empty()) before.insert(layout_of(earlier.plan.trucks[i]));
  }
  Changes changes{.dropped = std::max<std::int64_t>(
                      0, static_cast<std::int64_t>(earlier.trucks) - std::ssize(plan.trucks))};
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    if (before.extract(layout_of(plan.trucks[i])).empty()) changes.trucks.push_back(i);
  }
  return changes;
}

Result plan_from_start(const Shipment& shipment, const Settings& settings) {
  const EarlierPlan& earlier = *settings.start;
  const Salvage standing = salvage(shipment, earlier, settings.kept);
  Result result;
  if (still_stands(shipment, earlier, standing)) {
    std::vector<TruckLoad> trucks;
    trucks.reserve(standing.trucks.size());
    for (const StandingTruck& truck : standing.trucks) trucks.push_back(truck.load);
    result = improved(shipment, plan_of(shipment, std::move(trucks), settings), settings);
  } else {
    result.is_repair = true;
    result.plan =
        plan_of(shipment, repaired(shipment, standing, settings, result.effort), settings);
  }
  Plan& plan = result.plan;
  plan.changes = changes_from(earlier, plan);
  const Summary summary = plan.summary.value_or(Summary{});
  result.standing = {summary.trucks, count_left(plan), summary.price,
                     summary.price_bound.value_or(Money{})};
  require_valid(shipment, plan);
  return result;
}

}  // namespace

Result plan_loose_boxes(const Shipment& shipment, const Settings& settings) {
  Result result =
      settings.start ? plan_from_start(shipment, settings) : search_for_plan(shipment, settings);
  if (result.plan.summary)
    result.plan.summary->clash = proof::find_clash(shipment, result.plan, settings.deadline);
  return result;
}

}  // namespace estiva::heuristics
