#pragma once

#include <algorithm>
#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// A truck calls at no more than its `max_stops`.
class MaxStopsRule : public Rule {
 public:
  static bool is_used(const Problem& problem) {
    return std::ranges::any_of(problem.holds,
                               [](const Hold& hold) { return hold.max_stops.has_value(); });
  }

  [[nodiscard]] int allowance(const PlacedBlocks& placed, const Kind& kind, int wanted) const {
    return calls_at(kind.stop) || std::ssize(calls_) < placed.hold().max_stops.value_or(INT64_MAX)
               ? wanted
               : 0;
  }

  void add(const PlacedBlocks& placed, const Block& block) {
    if (const int stop = placed.kind_of(block).stop; !calls_at(stop))
      calls_.push_back({stop, placed.blocks().size()});
  }

  void truncate(std::size_t blocks) {
    while (!calls_.empty() && calls_.back().first_block >= blocks) calls_.pop_back();
  }

 private:
  struct Call {
    int stop;
    std::size_t first_block;
  };

  [[nodiscard]] bool calls_at(int stop) const {
    return std::ranges::count(calls_, stop, &Call::stop) > 0;
  }

  std::vector<Call> calls_;
};

}  // namespace estiva::heuristics
