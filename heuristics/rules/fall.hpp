#pragma once

#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// No box could fall further than the drop, forward or to a side, before its own stop. A block
/// with an open side may yet be given a neighbour, so a finished load is tested whole.
class FallRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return problem.avoids(HazardKind::fall); }

  std::optional<Refusal> check(PlacedBlocks& placed, const Block& block);
  bool is_complete(PlacedBlocks& placed) { return shortfall(placed) == 0; }
  /// The volume of the boxes that could fall.
  double shortfall(PlacedBlocks& placed);

  /// The same question for one side of a block among a few others, with no load state.
  bool is_caught(const Problem& problem, const Hold& hold, const Block& block, Direction toward,
                 std::span<const Block> others);

  /// The height that a neighbour must have to catch the block's top boxes. Zero if none is needed.
  static Cell height_to_catch(const Problem& problem, const Block& block) {
    return std::max(0, block.low[kZ] + (block.copies[kZ] - 1) * block.size[kZ] - problem.drop);
  }

 private:
  /// How many of the block's top boxes could fall that way.
  int count_uncaught(PlacedBlocks& placed, const Block& block, Direction toward);

  /// For each box along the edge that is being tested.
  std::vector<char> is_caught_;
};

}  // namespace estiva::heuristics
