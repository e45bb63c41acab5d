#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A box goes only in the types of truck that it and its group allow.
struct TruckTypesRule : Rule {
  static bool is_used(const Problem& problem) {
    return problem.has_kind([](const Kind& kind) { return kind.trucks != nullptr; });
  }

  static bool takes(const Hold& hold, const Kind& kind) {
    return kind.trucks == nullptr || (*kind.trucks)[hold.type];
  }
};

}  // namespace estiva::heuristics
