#include "heuristics/fleet/pattern_filling.hpp"

#include <algorithm>
#include <ranges>

#include "heuristics/geometry/merging.hpp"

namespace estiva::heuristics {
namespace {

/// A place is offered to no more lots than this.
constexpr std::size_t kLotsTried = 8;

/// The block's slices, each one box thick along the axis.
std::vector<Block> slices_of(Block block, std::size_t axis) {
  std::vector<Block> slices;
  for (Cell left = std::exchange(block.copies[axis], 1); left > 0; --left) {
    slices.push_back(block);
    block.low[axis] += block.size[axis];
  }
  return slices;
}

/// From the front wall, but each after all that it rests on.
std::vector<Block> in_walls(std::span<const Block> pattern) {
  std::vector<std::pair<Cell, Block>> slices;
  for (const Block& block : merged({pattern.begin(), pattern.end()})) {
    const std::size_t lower = slices.size();
    for (const Block& slice : slices_of(block, kX)) {
      Cell depth = slice.low[kX];
      for (std::size_t i = 0; slice.low[kZ] > 0 && i < lower; ++i) {
        const Region under = slices[i].second.region();
        if (under.high[kZ] == slice.low[kZ] && shared_floor(under, slice.region()) > 0)
          depth = std::max(depth, slices[i].first);
      }
      slices.emplace_back(depth, slice);
    }
  }
  std::ranges::stable_sort(slices, {}, [](const auto& it) { return it.first; });
  std::vector<Block> walls;
  walls.reserve(slices.size());
  for (const auto& [depth, slice] : slices) walls.push_back(slice);
  return walls;
}

}  // namespace

Load filled_pattern(SearchContext& context, std::size_t type, std::span<const Block> pattern,
                    std::vector<Lot> offer) {
  const Problem& problem = context.problem;
  LoadState state(problem, context.scans);
  state.reset(problem.holds[type]);
  std::vector<Block> open = in_walls(pattern);
  std::ranges::reverse(open);
  std::ranges::reverse(offer);
  while (!open.empty() && !offer.empty() && !context.budget.is_interrupted()) {
    Block block = open.back();
    open.pop_back();
    while (!offer.empty() &&
           (offer.back().count == 0 || state.allowance(problem.kind(offer.back().kind), 1) == 0))
      offer.pop_back();
    const auto takes = [&](Lot& lot) {
      block.kind = lot.kind;
      context.budget.count_work(1 + std::ssize(state.blocks()) / 64 + state.take_work());
      if (lot.count < block.count() ||
          !state.try_place(block, {.open_sides = true, .imbalance = true}))
        return false;
      lot.count -= block.count();
      return true;
    };
    // A slice goes whole to the next lot, or else it is split into piles and then into boxes.
    const std::size_t tried = std::min(offer.size(), block.count() > 1 ? 1 : kLotsTried);
    if (std::ranges::any_of(std::views::reverse(std::span(offer).last(tried)), takes) ||
        block.count() == 1)
      continue;
    const std::vector<Block> parts = slices_of(block, block.copies[kY] > 1 ? kY : kZ);
    open.insert(open.end(), parts.rbegin(), parts.rend());
  }
  if (!state.is_complete()) return {.type = type};
  Load joined = load_of(problem, type, merged({state.blocks().begin(), state.blocks().end()}));
  if (context.is_valid(joined)) return joined;
  return load_of(problem, type, state.blocks());
}

}  // namespace estiva::heuristics
