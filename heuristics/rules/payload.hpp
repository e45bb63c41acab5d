#pragma once

#include <algorithm>
#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// The cargo weighs no more than the truck's payload.
class PayloadRule : public Rule {
 public:
  static bool is_used(const Problem& problem) {
    return std::ranges::any_of(problem.holds,
                               [](const Hold& hold) { return hold.payload < Hold::kNoPayload; });
  }

  [[nodiscard]] int allowance(const PlacedBlocks& placed, const Kind& kind, int wanted) const {
    const Weight spare = placed.hold().payload - total();
    if (kind.weight * wanted <= spare) return wanted;
    return static_cast<int>(spare.ticks / kind.weight.ticks);
  }

  void add(const PlacedBlocks& placed, const Block& block) {
    totals_.push_back(total() + placed.kind_of(block).weight * block.count());
  }
  void truncate(std::size_t blocks) { totals_.resize(blocks); }

 private:
  [[nodiscard]] Weight total() const { return totals_.empty() ? Weight{} : totals_.back(); }

  /// The weight of the first block, of the first two, and so on.
  std::vector<Weight> totals_;
};

}  // namespace estiva::heuristics
