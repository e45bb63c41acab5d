#include "heuristics/fleet/ruin.hpp"

#include <algorithm>

namespace estiva::heuristics {
namespace {

/// The Manhattan distance to the nearest part of the region.
Area distance_to(const Region& region, const Cells& point) {
  Area distance = 0;
  for (const std::size_t axis : kAxes) {
    distance += std::max({0, region.low[axis] - point[axis], point[axis] - region.high[axis]});
  }
  return distance;
}

void free_with_all_above(const Load& load, std::size_t first, std::vector<std::size_t>& freed) {
  const auto add = [&](std::size_t block) {
    if (std::ranges::find(freed, block) == freed.end()) freed.push_back(block);
  };
  std::size_t done = freed.size();
  for (add(first); done < freed.size(); ++done) {
    const Region lower = load.blocks[freed[done]].region();
    for (std::size_t i = 0; i < load.blocks.size(); ++i) {
      const Block& block = load.blocks[i];
      if (block.low[kZ] == lower.high[kZ] && shared_floor(block.region(), lower) > 0) add(i);
    }
  }
}

/// Widens the stretch to take in the gaps beside the hole, and finds the ranks in it.
void open_stretch(const Problem& problem, const Load& load, Ruin& ruin) {
  const Cell margin = problem.holds[load.type].size[kX] / 32;
  ruin.from -= margin;
  ruin.to += margin;
  bool has_blocks_before = false;
  bool has_blocks_after = false;
  for (const Block& block : load.blocks) {
    const bool is_before = block.region().high[kX] <= ruin.from;
    const bool is_after = block.low[kX] >= ruin.to;
    has_blocks_before |= is_before;
    has_blocks_after |= is_after;
    if (is_before || is_after) continue;
    ruin.least_rank = std::min(ruin.least_rank, problem.kind(block.kind).rank - 1);
    ruin.most_rank = std::max(ruin.most_rank, problem.kind(block.kind).rank + 1);
  }
  if (!has_blocks_before) {
    ruin.from = 0;
    ruin.most_rank = INT32_MAX;
  }
  if (!has_blocks_after) {
    ruin.to = INT32_MAX;
    ruin.least_rank = 0;
  }
}

}  // namespace

Ruin ruin_around(const Problem& problem, const Load& load, const Cells& point, std::size_t blocks,
                 double most_volume) {
  std::vector<std::pair<Area, std::size_t>> nearest;
  nearest.reserve(load.blocks.size());
  for (std::size_t i = 0; i < load.blocks.size(); ++i) {
    if (problem.kind(load.blocks[i].kind).volume <= most_volume)
      nearest.emplace_back(distance_to(load.blocks[i].region(), point), i);
  }
  blocks = std::min(blocks, nearest.size());
  std::ranges::partial_sort(nearest, nearest.begin() + static_cast<std::ptrdiff_t>(blocks));
  std::vector<std::size_t> freed;
  for (std::size_t i = 0; freed.size() < blocks; ++i)
    free_with_all_above(load, nearest[i].second, freed);
  std::ranges::sort(freed);

  Ruin ruin{.from = point[kX], .to = point[kX]};
  ruin.standing.reserve(load.blocks.size());
  for (std::size_t i = 0; i < load.blocks.size(); ++i) {
    const Block& block = load.blocks[i];
    if (ruin.freed.size() == freed.size() || freed[ruin.freed.size()] != i) {
      ruin.standing.push_back(block);
      continue;
    }
    ruin.freed.push_back(block);
    ruin.from = std::min(ruin.from, block.low[kX]);
    ruin.to = std::max(ruin.to, block.region().high[kX]);
  }
  open_stretch(problem, load, ruin);
  return ruin;
}

}  // namespace estiva::heuristics
