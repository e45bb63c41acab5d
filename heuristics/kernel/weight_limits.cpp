// How the kernel keeps to `max_load` and the axles.
#include <algorithm>
#include <utility>

#include "heuristics/kernel/kernel.hpp"

namespace estiva::heuristics {

/// `low` is the box's best place in the option's space by the other rules, and the floor map is as
/// it was surveyed for that.
std::optional<Cells> Kernel::within_weight_limits(const Step& step, const Option& option,
                                                  Cells low) {
  const Orientation& orientation = problem_->kind(step.kind).orientations[option.orientation];
  const auto move_to_best_spot = [&] {
    const std::optional<FloorMap::Spot> spot = floor_map_.best_spot(orientation);
    if (spot) low = {(*spot)[kX], (*spot)[kY], low[kZ]};
    return spot.has_value();
  };
  constexpr int kMostTries = 4;
  bool has_changed_ends = false;
  for (int tries = 0; tries < kMostTries; ++tries) {
    const Block block{step.kind, low, orientation.size};
    const std::optional<Region> crushed =
        problem_->has_max_load ? bearing_.crushed_by(block) : std::nullopt;
    if (problem_->has_max_load) extra_work_ += 1 + std::ssize(bearing_.loads()) / 200;
    if (crushed) {
      ++crushings_;
      floor_map_.bar(*crushed);
    } else if (stays_balanced(block)) {
      return low;
    } else {
      // Too much for one axle here, so it may be right at the other end of the space.
      Step reversed = step;
      reversed.policy.from_door = !step.policy.from_door;
      if (std::exchange(has_changed_ends, true) ||
          !survey(reversed, option.space, orientation.size))
        break;
    }
    if (!move_to_best_spot()) break;
  }
  return std::nullopt;
}

bool Kernel::stays_balanced(const Block& block) {
  if (!hold_.axles) return true;
  trial_balance_ = balance_;
  trial_balance_.add(problem_->kind(block.kind), block);
  return trial_balance_.suits(hold_, problem_->cell);
}

/// The box that it grew from is within the limits, so this ends there at the latest.
void Kernel::shrink_to_weight_limits(const Step& step, Block& block) {
  while (block.count() > 1) {
    const bool crushes = problem_->has_max_load && bearing_.crushed_by(block);
    if (!crushes && stays_balanced(block)) return;
    std::size_t axis = block.copies[kX] > 1 ? kX : kY;
    if (block.copies[kZ] > 1 && (crushes || block.copies[axis] == 1)) axis = kZ;
    const Cell cut = std::max(1, block.copies[axis] / 3);
    block.copies[axis] -= cut;
    if ((axis == kX && step.policy.from_door) || (axis == kY && step.policy.from_right))
      block.low[axis] += cut * block.size[axis];
  }
}

}  // namespace estiva::heuristics
