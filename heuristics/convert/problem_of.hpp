#pragma once

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Leaves out the boxes that cannot travel. `kept` is as in Settings. Both must outlive the
/// problem. Multiples of `grid` can be places too. Clients that are kept apart are loaded in the
/// order that `kept` has, or else `start`.
Problem problem_of(const Shipment& shipment, std::span<const TruckLoad> kept = {}, Length grid = 0,
                   std::span<const TruckLoad> start = {});
Problem problem_of(Shipment&&, std::span<const TruckLoad> = {}, Length = 0) = delete;

/// The longest length of which every box's place is a multiple.
Length grid_of(std::span<const TruckLoad> loads);

/// The same problem with these hazards as rules. Its kinds and holds keep their numbers.
Problem avoiding(Problem problem, HazardSet hazards, double overload = 1);

}  // namespace estiva::heuristics
