#pragma once

#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A truck takes no more than `max_steps`, if its blocks are loaded in the order of placing. So no
/// block goes under or ahead of one of its own rank, which it would have to come before.
class MaxStepsRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return problem.rules.max_steps.has_value(); }

  [[nodiscard]] std::optional<Refusal> check(const PlacedBlocks& placed, const Block& block) const {
    if (steps_with(placed, block) > placed.problem().rules.max_steps)
      return Refusal{{{{}, placed.hold().size}}};
    const Region own = block.region();
    const std::span<const Block> all = placed.blocks();
    const auto follows = [&](const Block& other) {
      // Kept boxes by the door must not close the whole truck.
      return placed.kind_of(other).rank == placed.kind_of(block).rank &&
             must_go_before(own, other.region()) &&
             (&other >= all.data() + placed.hold().kept.size() || other.low[kZ] == own.high[kZ]);
    };
    return std::ranges::any_of(all, follows) ? std::optional(Refusal{own}) : std::nullopt;
  }

  /// Once the steps are used up, only the last one can go on.
  [[nodiscard]] int allowance(const PlacedBlocks& placed, const Kind& kind, int wanted) const {
    return steps_.empty() || steps_.back() < placed.problem().rules.max_steps ||
                   &placed.kind_of(placed.blocks().back()) == &kind
               ? wanted
               : 0;
  }

  void add(const PlacedBlocks& placed, const Block& block) {
    steps_.push_back(steps_with(placed, block));
  }
  void truncate(std::size_t blocks) { steps_.resize(blocks); }

 private:
  [[nodiscard]] std::int64_t steps_with(const PlacedBlocks& placed, const Block& block) const {
    const Hold& hold = placed.hold();
    if (steps_.size() < hold.kept.size()) return hold.kept_steps;
    if (steps_.size() == hold.kept.size()) return hold.kept_steps + 1;
    return steps_.back() + (block.continues(placed.blocks().back()) ? 0 : 1);
  }

  /// Of the first block, of the first two, and so on.
  std::vector<std::int64_t> steps_;
};

}  // namespace estiva::heuristics
