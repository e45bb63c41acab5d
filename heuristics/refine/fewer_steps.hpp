// Few steps for the trucks that a crew loads carton by carton.
#pragma once

#include "heuristics/refine/refinement.hpp"

namespace estiva::heuristics {

/// Loads all the cargo afresh in simple walls, if its trucks take many steps. That solution
/// replaces the refinement's if it is better. Otherwise it is returned, as the price of simplicity.
std::optional<Solution> replan_in_walls(Refinement& refinement);

/// Loads each such truck again in walls, with more and more effort. Returns the trucks that the
/// walls settled, which need no other arranging.
std::vector<bool> rebuild_in_walls(Refinement& refinement, double effort);

/// Whether its trucks of many boxes take so many steps that a simpler plan is worth quoting.
bool takes_many_steps(const Plan& plan);

}  // namespace estiva::heuristics
