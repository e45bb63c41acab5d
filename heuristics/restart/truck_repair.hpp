#pragma once

#include "heuristics/restart/disturbance.hpp"
#include "heuristics/restart/salvage.hpp"

namespace estiva::heuristics {

struct RepairedTruck {
  TruckLoad load;
  Disturbance disturbance;
  /// How many more it has than its untouched walls had.
  std::int64_t new_hazards = 0;
};

struct RepairLimits {
  Clock::time_point deadline = Clock::time_point::max();
  /// Whether boxes that are aboard may come out to make room for others.
  bool may_unload = false;
};

/// The truck, valid and with so many more boxes of each row. It builds the fewest walls again, and
/// slides the others along the hold. None if that finds no way.
std::optional<RepairedTruck> repair_walls(const Shipment& shipment, const StandingTruck& truck,
                                          std::span<const std::int64_t> added,
                                          const Settings& settings, const RepairLimits& limits);

}  // namespace estiva::heuristics
