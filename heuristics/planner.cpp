#include "heuristics/planner.hpp"

#include "core/input_error.hpp"
#include "core/pallets.hpp"
#include "heuristics/pallets/pallet_planner.hpp"
#include "heuristics/restart/restart.hpp"

namespace estiva::heuristics {

Result plan_shipment(const Shipment& shipment, const Settings& settings) {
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

}  // namespace estiva::heuristics
