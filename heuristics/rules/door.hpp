#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A box passes the truck's door in one of its orientations, though not always the one it lies in.
struct DoorRule : Rule {
  static bool is_used(const Problem& problem) {
    return std::ranges::any_of(problem.holds, [&](const Hold& hold) {
      return hold.door && problem.has_kind([&](const Kind& kind) { return !takes(hold, kind); });
    });
  }

  static bool takes(const Hold& hold, const Kind& kind) {
    return !hold.door || std::ranges::any_of(kind.orientations, [&](const Orientation& it) {
      return holds(*hold.door, it.size);
    });
  }
};

}  // namespace estiva::heuristics
