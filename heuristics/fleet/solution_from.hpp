#pragma once

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// A valid plan as a solution, without its fillers. The search keeps some rules more strictly than
/// a plan must, so the boxes of a load that it cannot take over are loaded afresh. Its
/// first trucks must be the kept ones, with their kept boxes marked.
Solution solution_from(SearchContext& context, const Plan& plan);

}  // namespace estiva::heuristics
