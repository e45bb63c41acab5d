#pragma once

#include <span>
#include <vector>

#include "heuristics/budget.hpp"
#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// A full load of a box that may lie on several sides, by a dynamic programme. A room is cut in two
/// along x or y, or gets one grid of boxes on its floor and becomes the room above that. It reaches
/// past the grid only so far that every box keeps this share of support. The blocks' kind is not
/// set, and there are none if the budget is interrupted.
std::vector<Block> stacked_cuts(const Cells& hold, std::span<const Orientation> orientations,
                                double support, Budget& budget);

}  // namespace estiva::heuristics
