#pragma once

#include "core/bounds/bounds.hpp"
#include "heuristics/refine/refinement.hpp"

namespace estiva::heuristics {

/// Removes the hazards that it can without leaving more volume or paying more. Each thread tries by
/// itself. It ends when none is left, or when it has long made no progress. If any remain that
/// `safe` forbids, it returns the best solution that it found with none of those.
/// `main_work` is as for Replanning::quote().
std::optional<Solution> remove_hazards(Refinement& refinement, const Bounds& bounds,
                                       double main_work);

}  // namespace estiva::heuristics
