#pragma once

#include "heuristics/restart/truck_repair.hpp"

namespace estiva::heuristics {

/// The salvage with its disturbed trucks repaired wall by wall, or where that fails, rid of their
/// faulty boxes. The waiting boxes of `rows` are worked into its trucks too, as far as that goes.
Salvage mended(const Shipment& shipment, Salvage salvage, std::span<const std::size_t> rows,
               const Settings& settings, const RepairLimits& limits);

}  // namespace estiva::heuristics
