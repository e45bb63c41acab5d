#pragma once

#include <vector>

#include "heuristics/geometry/grid.hpp"

namespace estiva::heuristics {

/// A step of an earlier load, which the wall search builds again where it can.
struct EarlierStep {
  /// Around its boxes.
  Block bounds;
  int count = 0;
  /// It is pinned or aboard, so it should not even slide along the hold.
  bool is_fixed = false;
};

/// The length of a hold that the wall search is to load: all that is free, or the part of a loaded
/// truck that a repair has emptied.
struct Stretch {
  Cell start = 0;
  Cell end = 0;
  /// The blocks just before it, and those just after it, which it must keep from falling.
  std::vector<Block> behind;
  std::vector<Block> ahead;
  /// Whether those after it are at `end` only for now, and will slide up to its last wall.
  bool closes_up = false;
  std::vector<EarlierStep> earlier;
  int most_steps = INT32_MAX;
  /// Of the rest of the load, in kg times cells from the centre line.
  double lean = 0;
  /// The least share of its volume that the last wall's cargo should fill. Zero for any.
  double last_fill = 0;
  /// The walls are kept low enough to reach `end` at this fill. Zero for no such limit.
  double spread_fill = 0;
};

}  // namespace estiva::heuristics
