#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// No box lies above a box of an earlier stop, or between that box and the door.
struct LifoRule : Rule {
  static bool is_used(const Problem& problem) {
    return problem.has_kind([](const Kind& kind) { return kind.rank > 0; });
  }

  static bool may_block(const Kind& outer, const Kind& inner) { return outer.rank <= inner.rank; }
  static bool may_rest_on(const Kind& upper, const Kind& lower) { return may_block(upper, lower); }
};

}  // namespace estiva::heuristics
