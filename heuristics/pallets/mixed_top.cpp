#include "heuristics/pallets/mixed_top.hpp"

#include <algorithm>

namespace estiva::heuristics {

MixedTop::MixedTop(PalletLoad load) : load_(std::move(load)), layered_(load_.boxes().size()) {
  const Length top = load_.top();
  if (layered_ > 0) origin_ = {load_.room()[kX], load_.room()[kY], top};
  for (std::size_t i = layered_; i > 0 && load_.boxes()[i - 1].place.high[kZ] == top; --i) {
    const Point& low = load_.boxes()[i - 1].place.low;
    add_corner({top, low[kY], low[kX]});
    for (const std::size_t axis : {kX, kY}) origin_[axis] = std::min(origin_[axis], low[axis]);
  }
  add_corner({top, origin_[kY], origin_[kX]});
}

bool MixedTop::has_height_for(const Box& box) const {
  return std::ranges::any_of(kAxes, [&](std::size_t up) {
    return box.vertical[up] && origin_[kZ] + box.sides[up] <= load_.room()[kZ];
  });
}

std::int64_t MixedTop::add(const Shipment& shipment, std::size_t row, std::int64_t count,
                           const LayerSet* pattern) {
  const Box& box = shipment.boxes[row];
  if (!has_height_for(box)) return 0;
  count = load_.allowance(box, count);
  Orientations sizes = orientations_of(box);
  // Upright first, and then as flat as it lies.
  std::ranges::stable_sort(
      sizes, {}, [&](const Size& size) { return std::pair(size[kZ] != box.sides[kZ], size[kZ]); });
  const Length lowest = std::ranges::min(sizes, {}, [](const Size& it) { return it[kZ]; })[kZ];
  std::int64_t placed = 0;
  if (pattern != nullptr && count > 0 && load_.boxes().size() == layered_)
    placed = add_part_of(*pattern, row, count);
  // A corner that refuses one copy refuses the next, so each is tried once.
  constexpr int kMostOverloads = 3;
  const int last_overload = load_.overloads() + kMostOverloads;
  auto next = corners_.begin();
  while (placed < count && next != corners_.end() && load_.overloads() < last_overload) {
    const Corner corner = next->first;
    if (corner.front() + lowest > load_.room()[kZ]) break;
    if (add_at(corner, next->second, row, sizes)) {
      ++placed;
      next = corners_.upper_bound(corner);
    } else {
      next = std::ranges::min(next->second) <= 0 ? corners_.erase(next) : std::next(next);
    }
  }
  return placed;
}

std::int64_t MixedTop::add_part_of(const LayerSet& pattern, std::size_t row, std::int64_t count) {
  count = std::min(count, pattern.count());
  for (const Layer& layer : pattern.layers) {
    std::vector<Placement> part;
    for (const Cuboid& box : std::span(layer).first(static_cast<std::size_t>(count)))
      part.push_back({row, Cuboid::at({box.low[kX], box.low[kY], origin_[kZ]}, box.size())});
    if (!load_.add(part)) continue;
    for (const Placement& box : part) add_corners_of(box.place);
    return count;
  }
  return 0;
}

bool MixedTop::add_at(const Corner& corner, Clearance& clearance, std::size_t row,
                      const Orientations& sizes) {
  const Size& room = load_.room();
  const auto [z, y, x] = corner;
  for (const Size& size : sizes) {
    if (!fits_within({size[kX], size[kY], z + size[kZ]}, {clearance[kX], clearance[kY], room[kZ]}))
      continue;
    const Cuboid place =
        Cuboid::at({std::min(x, room[kX] - size[kX]), std::min(y, room[kY] - size[kY]), z}, size);
    // A picker sets a box down from above, so nothing may be over its place either.
    const auto is_in_the_way = [&](const Placement& other) {
      return other.place.high[kZ] > place.low[kZ] && shared_length(place, other.place, kX) > 0 &&
             shared_length(place, other.place, kY) > 0;
    };
    const std::span<const Placement> mixed = std::span(load_.boxes()).subspan(layered_);
    if (const auto other = std::find_if(mixed.rbegin(), mixed.rend(), is_in_the_way);
        other != mixed.rend()) {
      const auto& [low, high] = other->place;
      if (low[kY] <= y && y < high[kY] && x < high[kX])
        clearance[kX] = std::min(clearance[kX], low[kX] - x);
      if (low[kX] <= x && x < high[kX] && y < high[kY])
        clearance[kY] = std::min(clearance[kY], low[kY] - y);
      continue;
    }
    if (!load_.add(std::array{Placement{row, place}})) continue;
    add_corners_of(place);
    return true;
  }
  return false;
}

void MixedTop::add_corner(const Corner& corner) {
  const Size& room = load_.room();
  if (corner[0] < room[kZ] && corner[1] < room[kY] && corner[2] < room[kX])
    corners_.try_emplace(corner, Clearance{room[kX], room[kY]});
}

void MixedTop::add_corners_of(const Cuboid& place) {
  const auto& [low, high] = place;
  add_corner({high[kZ], low[kY], low[kX]});
  for (const Length y : {low[kY], origin_[kY]}) add_corner({low[kZ], y, high[kX]});
  for (const Length x : {low[kX], origin_[kX]}) add_corner({low[kZ], high[kY], x});
}

}  // namespace estiva::heuristics
