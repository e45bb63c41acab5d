#pragma once

#include <span>

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Empties the solution's trucks into its left boxes, and loads each again in turn with a narrow
/// beam. Unlike the tabu search, it picks the box for the space, and trades between trucks at once.
Solution repacked(SearchContext& context, Solution solution, std::span<const double> values);

/// The emptiest truck often has room for the left boxes, but not where their stops must lie. This
/// loads it afresh with them, if that leaves less behind.
void repack_emptiest(SearchContext& context, Solution& solution, std::span<const double> values);

}  // namespace estiva::heuristics
