// The pallets of earlier plans, which may be built and labelled already.
#pragma once

#include "core/pallets.hpp"
#include "heuristics/pallets/truck_problem.hpp"

namespace estiva::heuristics {

struct StandingPallets {
  /// Those that must be kept, and then those of the start that the shipment still has boxes for.
  std::vector<BuiltPallet> pallets;
  /// By pallet of the start: its place among those. None if it is gone.
  std::vector<std::optional<std::size_t>> places;
  /// The boxes that can travel, and still need a pallet.
  std::vector<PickLine> waiting;
};

/// With no start, only the kept pallets stand.
StandingPallets standing_pallets(const Shipment& shipment, const Admission& admission,
                                 const Settings& settings, const EarlierPlan* start);

/// The start, with one pallet taken apart for each client that has boxes waiting: the one that has
/// the least on it, and is not aboard.
EarlierPlan with_room_for(const Shipment& shipment, EarlierPlan start,
                          std::span<const PickLine> waiting);

/// The kept trucks in the rows of the problem, whose first pallets must be the kept ones. Throws
/// InputError if a kept box's group cannot travel on the problem's pallets.
std::vector<TruckLoad> kept_in(const TruckProblem& problem, std::vector<TruckLoad> kept);

/// The start in the rows of the problem, whose first pallets must be those that stand.
EarlierPlan start_in(const TruckProblem& problem, const Shipment& shipment,
                     const EarlierPlan& start, const StandingPallets& standing);

}  // namespace estiva::heuristics
