#pragma once

#include <array>
#include <optional>
#include <vector>

#include "heuristics/model/problem.hpp"
#include "heuristics/model/step.hpp"

namespace estiva::heuristics {

/// The floor of one free space, seen from above by one box: tops that would bear it, and patches
/// that a rule keeps it off. Every rule between boxes comes down to these two.
///
/// All is mirrored and turned to suit the policy, so that the best spot is always the one with the
/// least first coordinate, and then the least second.
class FloorMap {
 public:
  /// x and y, of the hold.
  using Spot = std::array<Cell, 2>;

  /// `room` is empty, stands on the space's floor, and is as tall as what is to be placed.
  void reset(const Region& room, const PlacementPolicy& policy);

  /// Applies the rules between a box of `kind` in the room and one placed block.
  void add(const Kind& kind, const Region& block, const Kind& other);

  /// Keeps the box off this region, seen from above.
  void bar(const Region& region) { barred_.push_back(patch_of(region)); }

  /// Whether the last patch alone leaves a box of this size no place on any side of it.
  [[nodiscard]] bool is_closed_to(const Cells& size) const {
    if (barred_.empty()) return false;
    const Patch& patch = barred_.back();
    const auto gap = [&](std::size_t axis) {
      return std::max(patch.low[axis] - floor_.low[axis], floor_.high[axis] - patch.high[axis]);
    };
    return gap(0) < size[transposed_ ? kY : kX] && gap(1) < size[transposed_ ? kX : kY];
  }

  /// Of all tops at the level of the floor, whatever the rules say of them.
  [[nodiscard]] Area footing() const { return footing_; }

  /// Gives up the strip of floor that the policy's inset asks for.
  void apply_inset(const Orientation& orientation);

  [[nodiscard]] std::optional<Spot> best_spot(const Orientation& orientation) const;

  /// Whether a box may lie at `spot`, which must keep it inside the room.
  [[nodiscard]] bool admits(const Orientation& orientation, const Spot& spot) const;

  /// Whether no rule keeps a box off any of `region`, seen from above.
  [[nodiscard]] bool is_clear(const Region& region) const;

 private:
  using Pair = std::array<Cell, 2>;

  struct Patch {
    Pair low;
    Pair high;
  };

  /// A box's base in the floor map's own axes.
  struct Base {
    Pair size;
    Area support;
  };

  [[nodiscard]] Patch patch_of(const Region& region) const;
  [[nodiscard]] Base base_of(const Orientation& orientation) const;
  [[nodiscard]] Spot spot_of(const Base& base, const Pair& corner) const;
  [[nodiscard]] const Patch* barred_at(const Pair& size, const Pair& corner) const;
  [[nodiscard]] Area support_at(const Pair& size, const Pair& corner) const;
  [[nodiscard]] Cell next_edge(const Base& base, std::size_t axis, Cell from) const;
  [[nodiscard]] std::optional<Cell> slide(const Base& base, std::size_t axis, Cell across,
                                          Cell last) const;

  Region room_;
  PlacementPolicy policy_;
  bool transposed_ = false;
  Patch floor_{};
  Area footing_ = 0;
  std::vector<Patch> tops_;
  std::vector<Patch> barred_;
};

}  // namespace estiva::heuristics
