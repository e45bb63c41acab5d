#include "heuristics/state/floor_map.hpp"

#include <algorithm>

namespace estiva::heuristics {

void FloorMap::apply_inset(const Orientation& orientation) {
  for (const std::size_t axis : {kX, kY}) {
    const auto wanted = static_cast<Cell>(Area{orientation.size[axis]} * policy_.inset[axis] / 256);
    floor_.low[transposed_ ? 1 - axis : axis] +=
        std::min(wanted, room_.extent(axis) - orientation.size[axis]);
  }
}

FloorMap::Base FloorMap::base_of(const Orientation& orientation) const {
  return {transposed_ ? Pair{orientation.size[kY], orientation.size[kX]}
                      : Pair{orientation.size[kX], orientation.size[kY]},
          room_.low[kZ] == 0 ? 0 : orientation.support};
}

FloorMap::Spot FloorMap::spot_of(const Base& base, const Pair& corner) const {
  const std::size_t x = transposed_ ? 1 : 0;
  const std::size_t y = 1 - x;
  return {policy_.from_door ? -corner[x] - base.size[x] : corner[x],
          policy_.from_right ? -corner[y] - base.size[y] : corner[y]};
}

const FloorMap::Patch* FloorMap::barred_at(const Pair& size, const Pair& corner) const {
  for (const Patch& patch : barred_) {
    if (patch.low[0] < corner[0] + size[0] && corner[0] < patch.high[0] &&
        patch.low[1] < corner[1] + size[1] && corner[1] < patch.high[1]) {
      return &patch;
    }
  }
  return nullptr;
}

Area FloorMap::support_at(const Pair& size, const Pair& corner) const {
  Area area = 0;
  for (const Patch& top : tops_) {
    const auto shared = [&](std::size_t axis) {
      return std::max(0, std::min(top.high[axis], corner[axis] + size[axis]) -
                             std::max(top.low[axis], corner[axis]));
    };
    area += Area{shared(0)} * shared(1);
  }
  return area;
}

/// The next place where an edge of the box meets an edge of a top. Up to it, support is linear.
Cell FloorMap::next_edge(const Base& base, std::size_t axis, Cell from) const {
  Cell next = floor_.high[axis] - base.size[axis];
  for (const Patch& top : tops_) {
    for (const Cell edge : {top.low[axis] - base.size[axis], top.low[axis],
                            top.high[axis] - base.size[axis], top.high[axis]}) {
      next = std::min(next, edge > from ? edge : next);
    }
  }
  return next;
}

/// The first valid place along `axis`, up to `last`, with the other coordinate at `across`.
std::optional<Cell> FloorMap::slide(const Base& base, std::size_t axis, Cell across,
                                    Cell last) const {
  Pair corner{across, across};
  Cell& at = corner[axis];
  for (at = floor_.low[axis]; at <= last;) {
    if (const Patch* barred = barred_at(base.size, corner)) {
      at = barred->high[axis];
      continue;
    }
    const Area here = support_at(base.size, corner);
    if (here >= base.support) return at;
    if (at == last) break;
    const Cell from = at;
    at = next_edge(base, axis, from);
    const Area there = support_at(base.size, corner);
    if (there > base.support && !policy_.flush) {
      at = from + static_cast<Cell>(divide_up(base.support - here, (there - here) / (at - from)));
    }
  }
  return std::nullopt;
}

std::optional<FloorMap::Spot> FloorMap::best_spot(const Orientation& orientation) const {
  const Base base = base_of(orientation);
  if (footing_ < base.support) return std::nullopt;
  if (barred_at(base.size, floor_.low) == nullptr &&
      support_at(base.size, floor_.low) >= base.support) {
    return spot_of(base, floor_.low);
  }
  const Pair last{floor_.high[0] - base.size[0], floor_.high[1] - base.size[1]};

  // Support peaks, and barred patches end, only where edges line up; so only those lanes are tried.
  Cell best = last[0] + 1;
  std::uint64_t tried = 0;  // A bit for each of the first lanes, which recur most often.
  const auto try_lane = [&](Cell lane) {
    lane = std::clamp(lane, floor_.low[1], last[1]);
    if (const Cell offset = lane == last[1] ? 0 : lane - floor_.low[1] + 1; offset < 64) {
      if (((tried >> offset) & 1U) != 0) return;
      tried |= std::uint64_t{1} << offset;
    }
    best = slide(base, 0, lane, best - 1).value_or(best);
  };
  if (base.support == 0) try_lane(floor_.low[1]);
  for (const Patch& top : tops_) {
    try_lane(top.low[1]);
    try_lane(top.high[1] - base.size[1]);
  }
  for (const Patch& barred : barred_) {
    try_lane(barred.high[1]);
    if (base.support > 0) try_lane(barred.low[1] - base.size[1]);
  }
  if (best > last[0]) return std::nullopt;
  const std::optional<Cell> across = slide(base, 1, best, last[1]);
  if (!across) return std::nullopt;
  return spot_of(base, {best, *across});
}

bool FloorMap::admits(const Orientation& orientation, const Spot& spot) const {
  const Base base = base_of(orientation);
  const Pair corner =
      patch_of({{spot[kX], spot[kY], 0},
                {spot[kX] + orientation.size[kX], spot[kY] + orientation.size[kY], 0}})
          .low;
  return barred_at(base.size, corner) == nullptr && support_at(base.size, corner) >= base.support;
}

bool FloorMap::is_clear(const Region& region) const {
  const Patch patch = patch_of(region);
  return barred_at({patch.high[0] - patch.low[0], patch.high[1] - patch.low[1]}, patch.low) ==
         nullptr;
}

}  // namespace estiva::heuristics
