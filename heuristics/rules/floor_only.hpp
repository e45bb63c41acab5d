#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A `floor_only` box stands on the floor: it may rest on no box, and it may not float.
struct FloorOnlyRule : Rule {
  static bool is_used(const Problem& problem) {
    return problem.has_kind([](const Kind& kind) { return kind.box->floor_only; });
  }

  static bool may_rest_on(const Kind& upper, const Kind& /*lower*/) {
    return !upper.box->floor_only;
  }

  static bool may_rest_on_obstacle(const Kind& kind) { return !kind.box->floor_only; }

  static Area support_needed(const Problem& /*problem*/, const Kind& kind, Area /*base*/) {
    return kind.box->floor_only ? 1 : 0;
  }
};

}  // namespace estiva::heuristics
