#pragma once

#include "heuristics/refine/refinement.hpp"

namespace estiva::heuristics {

/// Makes one truck's load shorter, then brings the boxes of each kind together, and then moves all
/// towards the front left corner. `effort` is a factor for the work, and is 1 by default.
void arrange(Refinement& refinement, std::size_t truck, double effort);

}  // namespace estiva::heuristics
