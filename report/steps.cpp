#include "report/steps.hpp"

#include <algorithm>

#include "core/steps.hpp"

namespace estiva::report {
namespace {

/// Equal for blocks that could be joined along the axis.
std::pair<Point, Point> section_of(const Block& block, std::size_t axis) {
  Cuboid section = block.place;
  section.low[axis] = section.high[axis] = 0;
  return {section.low, section.high};
}

void join_along(std::size_t axis, std::vector<Block>& blocks) {
  std::ranges::sort(blocks, {}, [&](const Block& block) {
    return std::pair(section_of(block, axis), block.place.low[axis]);
  });
  std::vector<Block> joined;
  for (const Block& block : blocks) {
    if (!joined.empty() && joined.back().place.high[axis] == block.place.low[axis] &&
        section_of(joined.back(), axis) == section_of(block, axis)) {
      joined.back().place.high[axis] = block.place.high[axis];
    } else {
      joined.push_back(block);
    }
  }
  blocks = std::move(joined);
}

}  // namespace

Cuboid bounds_of(std::span<const Placement> boxes) {
  Cuboid bounds = boxes.front().place;
  for (const Placement& box : boxes) bounds = hull_of(bounds, box.place);
  return bounds;
}

std::vector<Block> blocks_of(std::span<const Placement> boxes) {
  if (const Block whole{bounds_of(boxes), boxes.front().place.size()};
      volume_of(whole.place.size()) == volume_of(whole.size) * std::ssize(boxes))
    return {whole};
  std::vector<Block> blocks;
  blocks.reserve(boxes.size());
  for (const Placement& box : boxes) blocks.push_back({box.place, box.place.size()});
  for (const std::size_t axis : {kY, kX, kZ}) join_along(axis, blocks);
  std::ranges::sort(blocks, {}, [](const Block& it) {
    return std::tuple(it.place.low[kX], it.place.low[kZ], it.place.low[kY]);
  });
  return blocks;
}

std::vector<Step> steps_of(const TruckLoad& load, const std::vector<bool>& aboard) {
  std::vector<Step> steps;
  for (const std::span<const Placement> boxes : steps_in(load.boxes)) {
    steps.push_back(
        {boxes, bounds_of(boxes),
         std::ranges::count_if(boxes, [&](const Placement& box) { return load.keeps(box); })});
    if (aboard.empty()) continue;
    const auto first = aboard.begin() + (boxes.data() - load.boxes.data());
    steps.back().aboard = std::count(first, first + std::ssize(boxes), true);
  }
  return steps;
}

}  // namespace estiva::report
