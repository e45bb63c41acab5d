#pragma once

#include "heuristics/model/solution.hpp"

namespace estiva::heuristics {

/// Loads the solution's left boxes into further trucks as stacks in rows, with no search. It packs
/// loosely but takes linear time, so there is a whole plan even when time has run out.
void load_next_fit(const Problem& problem, Solution& solution);

}  // namespace estiva::heuristics
