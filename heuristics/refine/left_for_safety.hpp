#pragma once

#include "core/bounds/bounds.hpp"
#include "heuristics/model/solution.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// For a plan under `safe` that leaves boxes: searches briefly without that rule, and gives it as
/// the reason for the boxes that then find a place. `solution` is the plan's.
void name_safe_as_reason(const Problem& problem, const Bounds& bounds, const Settings& settings,
                         const Solution& solution, Plan& plan);

}  // namespace estiva::heuristics
