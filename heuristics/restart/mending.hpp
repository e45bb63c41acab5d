#pragma once

#include "heuristics/restart/truck_repair.hpp"

namespace estiva::heuristics {

/// The salvage with its disturbed trucks repaired wall by wall, or where that fails, rid of their
/// faulty boxes. The waiting boxes of `rows` are worked into its trucks too, as far as that goes.
Salvage mended(const Shipment& shipment, Salvage salvage, std::span<const std::size_t> rows,
               const Settings& settings, const RepairLimits& limits);

/// `loads` are in the places of the salvage's trucks, and then further ones. Each that was loaded
/// afresh is made instead by repairing the truck that had most of its cargo, where that works.
void reuse_walls(const Shipment& shipment, const Salvage& salvage, std::vector<TruckLoad>& loads,
                 const Settings& settings, Clock::time_point deadline);

}  // namespace estiva::heuristics
