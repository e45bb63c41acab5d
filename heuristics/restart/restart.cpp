#include "heuristics/restart/restart.hpp"

#include <algorithm>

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
  std::erase_if(plan.trucks, [](const TruckLoad& truck) { return truck.boxes.empty(); });
  list_left_boxes(shipment, plan);
  list_hazards(shipment, plan);
  plan.summary = summary_of_plan(shipment, plan, settings.objective);
  return plan;
}

/// The search goes on from the plan with the boxes that are aboard as kept ones.
Result search_on(const Shipment& shipment, const Salvage& salvage, Settings settings) {
  const auto is_loading = [](const StandingTruck& it) { return !it.aboard.empty(); };
  const bool has_boxes_aboard = std::ranges::any_of(salvage.trucks, is_loading);
  Settings search = settings;
  search.kept.clear();
  search.are_kept_aboard |= has_boxes_aboard;
  Plan start;
  std::vector<TruckLoad> others;
  for (const StandingTruck& truck : salvage.trucks) {
    const bool is_kept = has_boxes_aboard ? !truck.fixed().empty() : truck.kept != nullptr;
    if (is_kept) search.kept.push_back({truck.load.type, truck.fixed()});
    (is_kept ? start.trucks : others).push_back(truck.load);
  }
  mark_kept(search.kept, start);
  std::ranges::move(others, std::back_inserter(start.trucks));
  search.start = std::make_shared<EarlierPlan>(EarlierPlan{std::move(start)});
  Result result = search_for_plan(shipment, search);
  if (!has_boxes_aboard) return result;
  // The plan speaks only of the boxes that were asked to be kept.
  std::erase_if(settings.kept, [](const TruckLoad& it) { return it.boxes.empty(); });
  result.plan = plan_of(shipment, std::move(result.plan.trucks), settings);
  return result;
}

Result improved(const Shipment& shipment, const Salvage& salvage, const Settings& settings) {
  std::vector<TruckLoad> trucks;
  trucks.reserve(salvage.trucks.size());
  for (const StandingTruck& truck : salvage.trucks) trucks.push_back(truck.load);
  Plan start = plan_of(shipment, std::move(trucks), settings);
  if (start.summary.value_or(Summary{}).optimal && count_hazards(start) == 0 &&
      start.left_optional.empty())
    return {std::move(start)};
  Result result = search_on(shipment, salvage, settings);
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

Result plan_from_start(const Shipment& shipment, const Settings& settings) {
  const EarlierPlan& earlier = *settings.start;
  const Salvage standing = salvage(shipment, earlier, settings.kept);
  Result result;
  if (still_stands(shipment, earlier, standing)) {
    result = improved(shipment, standing, settings);
  } else {
    result.is_repair = true;
    result.plan =
        plan_of(shipment, repaired(shipment, standing, settings, result.effort), settings);
  }
  const Plan& plan = result.plan;
  const Summary summary = plan.summary.value_or(Summary{});
  result.standing = {summary.trucks, count_left(plan), summary.price,
                     summary.price_bound.value_or(Money{})};
  require_valid(shipment, plan);
  return result;
}

}  // namespace

PlanRating rating_of(const Shipment& shipment, const Plan& plan, Objective objective) {
  std::size_t stops = 0;
  for (const TruckLoad& load : plan.trucks)
    stops += stops_of(as_loaded(shipment, plan), load).size();
  return {-required_volume(shipment, plan),
          price_of(objective, shipment, plan),
          -goods_volume(shipment, plan),
          count_hazards(plan),
          hold_volume_of(shipment.trucks, mix_of(shipment, plan)),
          stops,
          plan.pallets.size()};
}

Result plan_loose_boxes(const Shipment& shipment, const Settings& settings) {
  Result result =
      settings.start ? plan_from_start(shipment, settings) : search_for_plan(shipment, settings);
  if (result.plan.summary)
    result.plan.summary->clash = proof::find_clash(shipment, result.plan, settings.deadline);
  return result;
}

}  // namespace estiva::heuristics
