#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// Nothing rests on a box that is not stackable, and only fragile boxes rest on a fragile one.
struct StackingRule : Rule {
  static bool is_used(const Problem& problem) {
    return problem.has_kind(
        [](const Kind& kind) { return kind.box->fragile || !kind.box->stackable; });
  }

  static bool may_rest_on(const Kind& upper, const Kind& lower) {
    return lower.box->stackable && (!lower.box->fragile || upper.box->fragile);
  }
};

}  // namespace estiva::heuristics
