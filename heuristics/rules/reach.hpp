#pragma once

#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A loader can follow the order in which the blocks were placed, stop by stop, and never has to
/// put a box in over more than the reach. So no block goes under one of its own stop, or between
/// one and the front wall.
class ReachRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return problem.avoids(HazardKind::reach); }

  std::optional<Refusal> check(PlacedBlocks& placed, const Block& block) const;

  void add(const PlacedBlocks& placed, const Block& block) {
    lowest_ranks_.push_back(std::min(lowest_rank(), placed.kind_of(block).rank));
  }
  void truncate(std::size_t blocks) { lowest_ranks_.resize(blocks); }

  /// How much wider than one of the block's boxes an aisle must be.
  static Cell margin_of(const Problem& problem, const Block& block) {
    return std::max(0, problem.aisle - block.size[kY]);
  }

 private:
  [[nodiscard]] int lowest_rank() const {
    return lowest_ranks_.empty() ? INT32_MAX : lowest_ranks_.back();
  }

  /// Of the first block, of the first two, and so on.
  std::vector<int> lowest_ranks_;
};

}  // namespace estiva::heuristics
