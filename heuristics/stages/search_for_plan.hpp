// The stages of a search, in order. It is for shipments with trucks, and with no box that names a
// pallet.
#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// `settings.start` is only one more solution for the search to beat.
Result search_for_plan(const Shipment& shipment, const Settings& settings);

/// A valid plan from elsewhere, with optional boxes added, hazards removed and ties broken; or as
/// it is, where the search cannot take it over. It keeps the plan's summary.
Plan finished(const Shipment& shipment, Plan found, Settings settings);

/// Throws as plan_shipment() does, unless the plan is valid.
void require_valid(const Shipment& shipment, const Plan& plan);

}  // namespace estiva::heuristics
