#include "heuristics/rules/reach.hpp"

namespace estiva::heuristics {
namespace {

/// What is already loaded may come this far towards the door, in the aisle of the block.
Cell farthest_face(const Problem& problem, const Block& block) {
  return block.low[kX] + block.size[kX] + problem.reach;
}

/// Whether the block would put one of an earlier stop, which is loaded after it, out of reach.
bool hampers_an_earlier_stop(const PlacedBlocks& placed, const Block& block) {
  const Problem& problem = placed.problem();
  const Region own = block.region();
  return std::ranges::any_of(placed.blocks(), [&](const Block& other) {
    return placed.kind_of(other).rank < placed.kind_of(block).rank &&
           own.high[kX] > farthest_face(problem, other) &&
           shared_cells(own, other.region(), kY) > -ReachRule::margin_of(problem, other);
  });
}

/// Whether it is a kept block that is not aboard yet, and can follow `own` into the truck.
bool can_go_in_later(const PlacedBlocks& placed, const Region& other, const Region& own) {
  return !placed.problem().are_kept_aboard &&
         own.high[kX] <=
             other.high[kX] + (must_go_before(own, other) ? placed.problem().reach : 0) &&
         !must_go_before(other, own) &&
         std::ranges::any_of(placed.hold().kept,
                             [&](const Block& it) { return it.low == other.low; });
}

}  // namespace

std::optional<Refusal> ReachRule::check(PlacedBlocks& placed, const Block& block) const {
  const Problem& problem = placed.problem();
  const Cells& hold = placed.hold().size;
  const Region own = block.region();
  const int rank = placed.kind_of(block).rank;
  const Cell farthest = farthest_face(problem, block);
  // The widest aisle that takes in the block and is clear from `farthest` to the door.
  Cell left = 0;
  Cell right = hold[kY];
  std::optional<Region> keep_off;
  const Cell margin = margin_of(problem, block);
  placed.for_each_meeting(
      {{own.low[kX], own.low[kY] - margin, 0}, {hold[kX], own.high[kY] + margin, hold[kZ]}},
      [&](const Region& other, const Kind& kind) {
        if (kind.rank == rank && can_go_in_later(placed, other, own)) return;
        if (kind.rank == rank && must_go_before(own, other)) keep_off = own;
        if (kind.rank < rank || other.high[kX] <= farthest) return;
        if (other.high[kY] <= own.low[kY]) {
          left = std::max(left, other.high[kY]);
        } else if (other.low[kY] >= own.high[kY]) {
          right = std::min(right, other.low[kY]);
        } else {
          keep_off = {{0, other.low[kY], 0},
                      {own.low[kX] + other.high[kX] - farthest, other.high[kY], hold[kZ]}};
        }
      });
  if (keep_off) return Refusal{keep_off};
  if (right - left < std::min(problem.aisle, hold[kY]) ||
      (rank > lowest_rank() && hampers_an_earlier_stop(placed, block)))
    return Refusal{own};
  return std::nullopt;
}

}  // namespace estiva::heuristics
