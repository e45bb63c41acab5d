#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// No block leaves a gap to brace ahead of it: it starts close behind the front wall, or behind a
/// block that stays aboard as long.
struct GapRule : Rule {
  static bool is_used(const Problem& problem) { return problem.avoids(HazardKind::gap); }

  static std::optional<Refusal> check(const PlacedBlocks& placed, const Block& block) {
    const Cell needed = block.low[kX] - placed.problem().longest_gap;
    const int stop = placed.kind_of(block).stop;
    if (needed <= 0 ||
        std::any_of(placed.blocks().rbegin(), placed.blocks().rend(), [&](const Block& other) {
          return other.region().high[kX] >= needed && placed.kind_of(other).stop >= stop;
        }))
      return std::nullopt;
    return Refusal{block.region()};
  }
};

}  // namespace estiva::heuristics
