#pragma once

#include "heuristics/fleet/workshop.hpp"

namespace estiva::heuristics {

/// Loads the solution's left boxes into further trucks, one truck at a time, for as long as the
/// stock and the time last.
void load_more_trucks(Workshop& shop, Solution& solution, const Aim& aim = {});

}  // namespace estiva::heuristics
