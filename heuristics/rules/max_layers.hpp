#pragma once

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// No pile that starts at a box has more boxes than its `max_layers`. A block is bound by the
/// strictest of the blocks under it, even where only one of its columns rests on that one.
class MaxLayersRule : public Rule {
 public:
  static bool is_used(const Problem& problem) {
    return problem.has_kind([](const Kind& kind) { return kind.box->max_layers.has_value(); });
  }

  static bool may_rest_on(const Kind& /*upper*/, const Kind& lower) { return limit_of(lower) > 1; }

  static int tallest_pile(const Kind& kind, int wanted) { return std::min(wanted, limit_of(kind)); }

  std::optional<Refusal> check(PlacedBlocks& placed, const Block& block) const {
    const PlacedBlocks::Contacts& contacts = placed.contacts_of(block.region());
    for (const std::size_t lower : contacts.under) {
      if (spare_[lower] < block.copies[kZ]) return Refusal{placed.blocks()[lower].region()};
    }
    // Limits are passed upwards only as blocks are added, so none may be slid in under a block.
    if (!contacts.over.empty() && spare_on(placed.kind_of(block), block, contacts) < kNoLimit)
      return Refusal{placed.blocks()[contacts.over.front()].region()};
    return std::nullopt;
  }

  void add(PlacedBlocks& placed, const Block& block) {
    spare_.push_back(spare_on(placed.kind_of(block), block, placed.contacts_of(block.region())));
  }

  void truncate(std::size_t blocks) { spare_.resize(blocks); }

 private:
  static constexpr int kNoLimit = INT32_MAX;

  static int limit_of(const Kind& kind) {
    return static_cast<int>(kind.box->max_layers.value_or(kNoLimit));
  }

  [[nodiscard]] int spare_on(const Kind& kind, const Block& block,
                             const PlacedBlocks::Contacts& contacts) const {
    int limit = limit_of(kind);
    for (const std::size_t lower : contacts.under) limit = std::min(limit, spare_[lower]);
    return limit == kNoLimit ? limit : limit - block.copies[kZ];
  }

  /// For each block, how many more layers may go on top of it.
  std::vector<int> spare_;
};

}  // namespace estiva::heuristics
