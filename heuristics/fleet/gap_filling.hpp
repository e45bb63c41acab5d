#pragma once

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Puts left boxes into the gaps of the loads as they stand, starting with the kind of the highest
/// urgency. Trucks that already call at a box's stop are tried first. Groups stay left.
void fill_gaps_greedily(SearchContext& context, Solution& solution, const PlacementPolicy& policy,
                        std::span<const double> urgency);

}  // namespace estiva::heuristics
