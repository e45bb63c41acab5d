// The tie-breaks between trucks. None of these makes a solution worse by an earlier one.
#pragma once

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Moves each load to the cheapest, and then smallest, spare truck that it is found to fit.
void downsize_trucks(SearchContext& context, Solution& solution, int iterations);

/// Moves boxes between trucks so that fewer trucks call at each stop, until the budget is spent.
void gather_stops(SearchContext& context, Solution& solution);

}  // namespace estiva::heuristics
