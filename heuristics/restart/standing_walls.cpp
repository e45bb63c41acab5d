#include "heuristics/restart/standing_walls.hpp"

#include <algorithm>

#include "core/steps.hpp"

namespace estiva::heuristics {

std::vector<StandingWall> walls_in(std::span<const Placement> boxes, Length depth) {
  // The nearest that any box from each one on comes to the front wall.
  std::vector<Length> fronts(boxes.size() + 1, INT64_MAX);
  for (std::size_t i = boxes.size(); i-- > 0;)
    fronts[i] = std::min(fronts[i + 1], boxes[i].place.low[kX]);
  std::vector<StandingWall> walls;
  std::size_t i = 0;
  for (const std::span<const Placement> step : steps_in(boxes)) {
    for (const Placement& box : step) {
      const bool begins_step = &box == step.data();
      if (walls.empty() || (fronts[i] >= walls.back().to &&
                            (begins_step || walls.back().to - walls.back().from >= depth)))
        walls.push_back({i, i, fronts[i], fronts[i]});
      StandingWall& wall = walls.back();
      wall.steps += begins_step || wall.first == i ? 1 : 0;
      wall.to = std::max(wall.to, box.place.high[kX]);
      wall.end = ++i;
    }
  }
  return walls;
}

std::vector<bool> out_of_turn(std::span<const Placement> boxes, std::span<const int> rank_of_row) {
  // The longest subsequence that never rises, by patience sorting.
  const auto rank_of = [&](std::size_t i) { return rank_of_row[boxes[i].box]; };
  std::vector<std::size_t> tails;
  std::vector<std::size_t> previous(boxes.size(), SIZE_MAX);
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const auto at = std::ranges::upper_bound(tails, rank_of(i), std::greater{}, rank_of);
    if (at != tails.begin()) previous[i] = *(at - 1);
    (at == tails.end() ? tails.emplace_back() : *at) = i;
  }
  std::vector<bool> is_out(boxes.size(), true);
  for (std::size_t i = tails.empty() ? SIZE_MAX : tails.back(); i != SIZE_MAX; i = previous[i])
    is_out[i] = false;
  return is_out;
}

}  // namespace estiva::heuristics
