#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A box off the floor has the shipment's share of its base on the tops under it.
struct SupportRule : Rule {
  static bool is_used(const Problem& problem) { return problem.support.ticks > 0; }

  static Area support_needed(const Problem& problem, const Kind& /*kind*/, Area base) {
    return static_cast<Area>(divide_up<Int128>(Int128{base} * problem.support.ticks, Share::kOne));
  }
};

}  // namespace estiva::heuristics
