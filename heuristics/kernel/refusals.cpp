// What the kernel does when a rule refuses the place that it has found.
#include <algorithm>
#include <utility>

#include "heuristics/kernel/kernel.hpp"

namespace estiva::heuristics {

/// The floor map is as it was surveyed to find the refused place.
std::optional<Cells> Kernel::other_place(const Step& step, const Option& option, Refusal refusal) {
  constexpr int kMostTries = 3;
  const Orientation& orientation = problem_->kind(step.kind).orientations[option.orientation];
  if (!problem_->has_contact_rules) survey(step, option.space, orientation.size);
  bool has_changed_ends = false;
  for (int tries = 0;; ++tries) {
    refusals_ += refusal.keep_off ? 1 : 0;
    if (tries == kMostTries) return std::nullopt;
    if (refusal.keep_off) {
      floor_map_.bar(*refusal.keep_off);
    } else {
      // The load is out of balance with the box here, so the other end of the space may suit.
      Step reversed = step;
      reversed.policy.from_door = !step.policy.from_door;
      if (std::exchange(has_changed_ends, true) ||
          !survey(reversed, option.space, orientation.size))
        return std::nullopt;
    }
    const std::optional<FloorMap::Spot> spot = floor_map_.best_spot(orientation);
    if (!spot) return std::nullopt;
    const Cells low{(*spot)[kX], (*spot)[kY], floor_map_.room().low[kZ]};
    const std::optional<Refusal> next = state_.check({step.kind, low, orientation.size});
    if (!next) return low;
    refusal = *next;
  }
}

/// It ends, at the latest, with the one box that the block grew from, which no rule refused.
void Kernel::shrink_until_admitted(const Step& step, Block& block) {
  while (block.count() > 1) {
    const std::optional<Refusal> refusal = state_.check(block);
    if (!refusal) return;
    std::size_t axis = block.copies[kX] > 1 ? kX : kY;
    if (block.copies[kZ] > 1 && (refusal->keep_off || block.copies[axis] == 1)) axis = kZ;
    const Cell cut = std::max(1, block.copies[axis] / 3);
    block.copies[axis] -= cut;
    if ((axis == kX && step.policy.from_door) || (axis == kY && step.policy.from_right))
      block.low[axis] += cut * block.size[axis];
  }
}

}  // namespace estiva::heuristics
