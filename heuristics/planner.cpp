#include "heuristics/planner.hpp"

#include "core/comparison/comparison.hpp"
#include "core/drums.hpp"
#include "core/input_error.hpp"
#include "core/pallets.hpp"
#include "heuristics/day/day_planner.hpp"
#include "heuristics/pallets/pallet_planner.hpp"
#include "heuristics/restart/restart.hpp"

namespace estiva::heuristics {
namespace {

Result plan_by_cargo(const Shipment& shipment, const Settings& settings) {
  const auto plan = has_boxes_for_pallets(shipment) || shipment.trucks.empty() ? plan_with_pallets
                                                                               : plan_loose_boxes;
  try {
    return plan(shipment, settings);
  } catch (const InputError&) {
    if (settings.are_kept_aboard) throw;
    // The search only estimates the reach of kept boxes that go in late. With them first, it knows.
    Settings aboard = settings;
    aboard.are_kept_aboard = true;
    return plan(shipment, aboard);
  }
}

PlanRecord record_from(const Shipment& shipment, const EarlierPlan& start) {
  Plan plan{.trucks = start.plan.trucks};
  set_pallets(shipment, start.plan.pallets, plan);
  PlanRecord record = record_of(shipment, plan);
  for (std::size_t i = 0; i < start.aboard.size(); ++i) record.trucks[i].aboard = start.aboard[i];
  return record;
}

}  // namespace

Result plan_shipment(const Shipment& shipment, const Settings& settings) {
  Result result = settings.date ? plan_day(shipment, settings, plan_by_cargo)
                                : plan_by_cargo(shipment, settings);
  allow_for_round_drums(shipment, result.plan);
  compare_with_start(shipment, settings, result.plan);
  return result;
}

void compare_with_start(const Shipment& shipment, const Settings& settings, Plan& plan) {
  if (!settings.start) return;
  const EarlierPlan& start = *settings.start;
  const Numbering numbering = settings.kept.empty() ? Numbering::as_before : Numbering::as_it_is;
  if (start.record) {
    note_changes(shipment, *start.record, numbering, plan);
  } else {
    note_changes(shipment, record_from(shipment, start), numbering, plan);
  }
}

}  // namespace estiva::heuristics
