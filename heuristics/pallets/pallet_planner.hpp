// Builds the pallets, loads them, and builds them again where that may save freight.
#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// plan_shipment() for a shipment with boxes that name a pallet, or with no trucks.
Result plan_with_pallets(const Shipment& shipment, const Settings& settings);

}  // namespace estiva::heuristics
