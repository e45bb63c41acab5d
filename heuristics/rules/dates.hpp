#pragma once

#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// Some day to leave on suits every box aboard.
class DatesRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return problem.has_dates; }

  [[nodiscard]] int allowance(const PlacedBlocks& /*placed*/, const Kind& kind, int wanted) const {
    return (window() & kind.window).is_empty() ? 0 : wanted;
  }

  void add(const PlacedBlocks& placed, const Block& block) {
    windows_.push_back(window() & placed.kind_of(block).window);
  }
  void truncate(std::size_t blocks) { windows_.resize(blocks); }

 private:
  [[nodiscard]] Window window() const { return windows_.empty() ? Window{} : windows_.back(); }

  /// The days that suit the first block, the first two, and so on.
  std::vector<Window> windows_;
};

}  // namespace estiva::heuristics
