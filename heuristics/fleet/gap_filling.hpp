#pragma once

#include "heuristics/search/context.hpp"

namespace estiva::heuristics {

/// Puts left boxes, most urgent kind first, into the gaps of the loads as they stand. Trucks that
/// already call at a box's stop are tried first. Groups stay left.
void fill_gaps_greedily(SearchContext& context, Solution& solution, const PlacementPolicy& policy,
                        std::span<const double> urgency);

}  // namespace estiva::heuristics
