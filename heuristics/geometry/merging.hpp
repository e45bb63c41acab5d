#pragma once

#include <vector>

#include "heuristics/geometry/grid.hpp"

namespace estiva::heuristics {

/// The same boxes in fewer blocks, each after those that it rests on. A plan lists its boxes one by
/// one, and the search is many times quicker with blocks.
/// No block is joined along the hold past `deepest`.
std::vector<Block> merged(std::vector<Block> blocks, Cell deepest = INT32_MAX);

}  // namespace estiva::heuristics
