#pragma once

#include "heuristics/restart/salvage.hpp"

namespace estiva::heuristics {

/// The trucks of a plan with the waiting boxes worked in. It seeks the least freight, then no new
/// hazard, and then the fewest steps changed. Where building a few walls again will not do, each
/// try plans a few trucks as a shipment of their own. A truck that is no longer needed has no
/// boxes.
std::vector<TruckLoad> repaired(const Shipment& shipment, const Salvage& salvage,
                                const Settings& settings, Effort& effort);

}  // namespace estiva::heuristics
