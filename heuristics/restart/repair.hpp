#pragma once

#include "heuristics/restart/salvage.hpp"

namespace estiva::heuristics {

/// The trucks of a plan with the waiting boxes worked in. It seeks the least freight, then no new
/// hazard, and then the fewest trucks disturbed; each try plans a few trucks as a shipment of their
/// own.
std::vector<TruckLoad> repaired(const Shipment& shipment, const Salvage& salvage,
                                const Settings& settings, Effort& effort);

}  // namespace estiva::heuristics
