#pragma once

#include "heuristics/geometry/scans.hpp"
#include "heuristics/model/solution.hpp"

namespace estiva::heuristics {

/// Loads the solution's left boxes into further trucks, as stacks in rows, and never goes back to
/// an earlier row or truck. It packs loosely but needs no search, so there is a whole plan even
/// when time has run out.
void load_next_fit(const Problem& problem, const Scans& scans, Solution& solution);

}  // namespace estiva::heuristics
