#pragma once

#include <vector>

#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// A load with a hole in it.
struct Ruin {
  /// The blocks that stay and those that come out, both in the load's order.
  std::vector<Block> standing;
  std::vector<Block> freed;
  /// The stretch of the hold around the hole, along x.
  Cell from = INT32_MAX;
  Cell to = 0;
  /// The ranks that LIFO may let into that stretch.
  int least_rank = INT32_MAX;
  int most_rank = 0;
};

/// Takes out about so many blocks nearest to the point, and all that rests on them. It starts only
/// from blocks whose boxes are no larger than `most_volume` each.
Ruin ruin_around(const Problem& problem, const Load& load, const Cells& point, std::size_t blocks,
                 double most_volume);

}  // namespace estiva::heuristics
