#pragma once

#include <span>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// About what share of the hold is lost to the stops that are loaded after these blocks. That is
/// all room ahead of a block or out of reach, and part of the room above one.
double share_taken(const Problem& problem, const Cells& hold, std::span<const Block> blocks);

}  // namespace estiva::heuristics
