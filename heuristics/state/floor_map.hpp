#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "heuristics/model/problem.hpp"
#include "heuristics/model/step.hpp"

namespace estiva::heuristics {

/// The floor of one empty room, seen from above by one box: the tops that would bear it, and the
/// patches that it must keep off. The load state marks these; the map finds the spots they leave.
///
/// Inside, the axes are mirrored and swapped to suit the placement policy, so that the best spot is
/// always the one with the least first coordinate, and then the least second.
class FloorMap {
 public:
  /// The x and y of a box's corner, in the hold.
  using Spot = std::array<Cell, 2>;

  /// `room` is empty, and as tall as what is to be placed.
  void reset(const Region& room, const PlacementPolicy& policy) {
    room_ = room;
    policy_ = policy;
    transposed_ = policy.criterion == Criterion::nearest_side;
    floor_ = patch_of(room);
    footing_ = 0;
    tops_.clear();
    barred_.clear();
  }
  [[nodiscard]] const Region& room() const { return room_; }

  /// Marks a block whose top is level with the floor. If it may not bear the box, it is barred.
  void add_top(const Region& block, bool bears) {
    const Patch patch = clipped(patch_of(block));
    footing_ += Area{patch.high[0] - patch.low[0]} * (patch.high[1] - patch.low[1]);
    (bears ? tops_ : barred_).push_back(patch);
  }
  /// Keeps the box off this region, seen from above.
  void bar(const Region& region) { barred_.push_back(clipped(patch_of(region))); }
  /// Keeps the box out of line with this region, for the room's whole length.
  void bar_lane(Region region) {
    region.low[kX] = room_.low[kX];
    region.high[kX] = room_.high[kX];
    bar(region);
  }

  /// Whether the last barred patch alone leaves a box of this size no place on any side of it.
  [[nodiscard]] bool is_closed_to(const Cells& size) const {
    if (barred_.empty()) return false;
    const Patch& patch = barred_.back();
    const auto gap = [&](std::size_t axis) {
      return std::max(patch.low[axis] - floor_.low[axis], floor_.high[axis] - patch.high[axis]);
    };
    return gap(0) < size[transposed_ ? kY : kX] && gap(1) < size[transposed_ ? kX : kY];
  }

  /// The area of all tops at the level of the floor, whether or not they may bear the box.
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

  [[nodiscard]] Patch patch_of(const Region& region) const {
    const Pair x = policy_.from_door ? Pair{-region.high[kX], -region.low[kX]}
                                     : Pair{region.low[kX], region.high[kX]};
    const Pair y = policy_.from_right ? Pair{-region.high[kY], -region.low[kY]}
                                      : Pair{region.low[kY], region.high[kY]};
    return transposed_ ? Patch{{y[0], x[0]}, {y[1], x[1]}} : Patch{{x[0], y[0]}, {x[1], y[1]}};
  }
  [[nodiscard]] Patch clipped(const Patch& patch) const {
    return {{std::max(patch.low[0], floor_.low[0]), std::max(patch.low[1], floor_.low[1])},
            {std::min(patch.high[0], floor_.high[0]), std::min(patch.high[1], floor_.high[1])}};
  }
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
