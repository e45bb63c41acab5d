#include "heuristics/pallets/layer_patterns.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "heuristics/patterns/layer_table.hpp"

namespace estiva::heuristics {
namespace {

/// These keep the patterns of one box within a few milliseconds.
constexpr std::int64_t kPatternSteps = 300'000;
constexpr std::size_t kMostPatterns = 5;
constexpr int kMostBoxesCompared = 150;
/// A box bridges a seam if no one box under it has more than this share of its base.
constexpr double kBridging = 0.8;

/// Grids of the box that share a floor.
using Pattern = std::vector<Block>;

std::int64_t count_in(const Pattern& pattern) {
  std::int64_t count = 0;
  for (const Block& grid : pattern) count += std::int64_t{grid.copies[kX]} * grid.copies[kY];
  return count;
}

Cells turned(const Cells& size) {
  return {size[kY], size[kX], size[kZ]};
}

Block grid_within(const Cells& floor, const Cells& low, const Cells& size) {
  return {0, low, size, {(floor[kX] - low[kX]) / size[kX], (floor[kY] - low[kY]) / size[kY], 1}};
}

/// The plainest first: one grid, then some rows one way and the rest the other, then five blocks.
std::vector<Pattern> patterns_for(const Cells& floor, const Cells& size, bool may_turn) {
  const Block plain = grid_within(floor, {}, size);
  std::vector<Pattern> patterns{{plain}};
  if (!may_turn) return patterns;
  patterns.push_back({grid_within(floor, {}, turned(size))});
  for (const std::size_t axis : {kX, kY}) {
    for (Cell rows = 1; rows <= std::min(plain.copies[axis], kMostBoxesCompared); ++rows) {
      Cells low{};
      low[axis] = rows * size[axis];
      patterns.push_back({plain, grid_within(floor, low, turned(size))});
      patterns.back().front().copies[axis] = rows;
    }
  }
  // No shipment has the boxes for a layer that large.
  if (count_in(patterns.front()) >= limits::kBoxes) return patterns;
  const Sides sides{floor[kX], floor[kY]};
  LayerTable table(sides, size);
  table.improve(0);
  if (table.count(sides) < table.most(sides)) table.improve(kPatternSteps);
  patterns.push_back(table.blocks(sides));
  return patterns;
}

/// The pattern's first so many boxes.
Layer centred_layer(const Cells& floor, const Pattern& pattern, std::int64_t count) {
  Layer layer;
  for (const auto& [kind, low, size, copies] : pattern) {
    for (Cell i = 0; i < Area{copies[kX]} * copies[kY] && std::ssize(layer) < count; ++i)
      layer.push_back(
          {0, {low[kX] + i / copies[kY] * size[kX], low[kY] + i % copies[kY] * size[kY], 0}, size});
  }
  for (const std::size_t axis : {kX, kY}) {
    Cell before = floor[axis];
    Cell behind = floor[axis];
    for (const Block& box : layer) {
      before = std::min(before, box.low[axis]);
      behind = std::min(behind, floor[axis] - box.region().high[axis]);
    }
    for (Block& box : layer) box.low[axis] += (behind - before) / 2;
  }
  return layer;
}

Layer mirrored(Layer layer, const Cells& floor, std::size_t axis) {
  for (Block& box : layer) box.low[axis] = floor[axis] - box.region().high[axis];
  return layer;
}

void add_with_mirrors(const Layer& layer, const Cells& floor, std::vector<Layer>& layers) {
  const Layer across = mirrored(layer, floor, kY);
  for (Layer it : {layer, mirrored(across, floor, kX), mirrored(layer, floor, kX), across}) {
    std::ranges::sort(it, {}, &Block::low);
    if (std::ranges::find(layers, it) == layers.end()) layers.push_back(std::move(it));
  }
}

/// How many boxes of the upper layer bridge a seam of the lower. None if one plainly lacks support.
std::optional<std::int64_t> bridges_of(const Layer& upper, const Layer& lower, double support) {
  std::int64_t bridges = 0;
  for (const Block& box : upper) {
    Area all = 0;
    Area most = 0;
    for (const Block& under : lower) {
      const Area area = shared_floor(box.region(), under.region());
      all += area;
      most = std::max(most, area);
    }
    const auto base = static_cast<double>(box.size[kX]) * box.size[kY];
    if (static_cast<double>(all) < support * base) return std::nullopt;
    bridges += static_cast<double>(most) <= kBridging * base ? 1 : 0;
  }
  return bridges;
}

void find_interlock(LayerSet& set, double support) {
  // With fewer bridges than this, a pair is more work for a picker and holds no better.
  std::int64_t best = set.count() * 2 / 3;
  for (std::size_t a = 0; a < set.layers.size(); ++a) {
    for (std::size_t b = a + 1; b < set.layers.size() && best / 2 < set.count(); ++b) {
      const auto up = bridges_of(set.layers[b], set.layers[a], support);
      const auto down = up ? bridges_of(set.layers[a], set.layers[b], support) : std::nullopt;
      if (!up || !down || *up + *down <= best) continue;
      best = *up + *down;
      set.interlocked = {a, b};
    }
  }
}

}  // namespace

const LayerSet& LayerPatterns::of(const Cells& floor, const Cells& size, bool may_turn,
                                  std::int64_t wanted, double support) {
  may_turn = may_turn && size[kX] != size[kY];
  const Cells lying = may_turn ? std::max(size, turned(size)) : size;
  const auto [entry, is_new] = sets_.try_emplace({floor[kX], floor[kY], lying, may_turn, wanted});
  LayerSet& set = entry->second;
  if (!is_new) return set;
  std::vector<Pattern> patterns = patterns_for(floor, lying, may_turn);
  const std::int64_t count = std::min(wanted, count_in(std::ranges::max(patterns, {}, count_in)));
  std::erase_if(patterns, [&](const Pattern& it) { return count_in(it) < count; });
  std::ranges::stable_sort(patterns, {}, count_in);
  std::size_t used = 0;
  for (const Pattern& pattern : patterns) {
    const bool is_enough = used == (count > kMostBoxesCompared ? 1 : kMostPatterns);
    if (is_enough || count_in(pattern) > count_in(patterns.front())) break;
    const std::size_t before = set.layers.size();
    add_with_mirrors(centred_layer(floor, pattern, count), floor, set.layers);
    used += set.layers.size() > before ? 1U : 0U;
  }
  if (set.count() <= kMostBoxesCompared) find_interlock(set, support);
  return set;
}

}  // namespace estiva::heuristics
