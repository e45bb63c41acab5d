#include "heuristics/geometry/merging.hpp"

#include <algorithm>
#include <tuple>

namespace estiva::heuristics {

std::vector<Block> merged(std::vector<Block> blocks, Cell deepest) {
  for (const std::size_t axis : {kZ, kY, kX}) {
    // Equal for blocks that lie in one line along the axis.
    const auto line_of = [axis](Block block) {
      block.low[axis] = block.copies[axis] = 0;
      return std::tuple(block.kind, block.size, block.copies, block.low);
    };
    std::ranges::sort(
        blocks, {}, [&](const Block& block) { return std::pair(line_of(block), block.low[axis]); });
    std::vector<Block> longer;
    for (const Block& block : blocks) {
      if (!longer.empty() && line_of(longer.back()) == line_of(block) &&
          longer.back().region().high[axis] == block.low[axis] &&
          (axis != kX || block.region().high[kX] - longer.back().low[kX] <= deepest)) {
        longer.back().copies[axis] += block.copies[axis];
      } else {
        longer.push_back(block);
      }
    }
    blocks = std::move(longer);
  }
  std::ranges::stable_sort(blocks, {}, [](const Block& block) { return block.low[kZ]; });
  return blocks;
}

}  // namespace estiva::heuristics
