// A truck's list as walls, whatever search or person made it.
#pragma once

#include <span>
#include <vector>

#include "core/plan.hpp"

namespace estiva::heuristics {

/// A run of the list that has a length of the hold to itself. It rests on no other, so it can be
/// taken out or slid along the truck.
struct StandingWall {
  /// Into the list.
  std::size_t first = 0;
  std::size_t end = 0;
  Length from = 0;
  Length to = 0;
  std::int64_t steps = 0;
};

/// A step is cut in two only where its wall is `depth` deep already.
std::vector<StandingWall> walls_in(std::span<const Placement> boxes, Length depth);

/// By box: whether it is among the fewest without which no rank follows a lower one.
std::vector<bool> out_of_turn(std::span<const Placement> boxes, std::span<const int> rank_of_row);

}  // namespace estiva::heuristics
