#pragma once

#include <vector>

#include "heuristics/beam/general_blocks.hpp"

namespace estiva::heuristics {

/// General blocks of one lot, each a pile of like layers in which the boxes lie both ways round.
/// They have too many gaps for joining to make them, so only those that go from wall to wall are
/// taken, and under a rule of support only those that go up as far as they can.
std::vector<GeneralBlock> layer_blocks(const Problem& problem, const Hold& hold, const Lot& lot);

}  // namespace estiva::heuristics
