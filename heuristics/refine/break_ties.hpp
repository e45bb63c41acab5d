// What decides between plans of equal price, but for their hazards. Each gets a few iterations.
#pragma once

#include "heuristics/refine/refinement.hpp"
#include "heuristics/search/incumbent.hpp"

namespace estiva::heuristics {

/// Smaller trucks, and then fewer stops a truck.
void break_ties_between_trucks(SearchContext& context, Incumbent& incumbent);

/// Fewer stops and fewer split rows; and then in each truck fewer loading metres, fewer pieces and
/// a more compact load. It adds no hazard.
/// It may return a solution in fewer steps that it could not take, as it is dearer.
std::optional<Solution> arrange_loads(Refinement& refinement);

}  // namespace estiva::heuristics
