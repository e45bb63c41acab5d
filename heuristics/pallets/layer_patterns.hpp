// The layers in which one product is laid on a pallet.
#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "heuristics/geometry/grid.hpp"

namespace estiva::heuristics {

/// Single boxes on a floor, centred on it, in order of x. Their kind is not set.
using Layer = std::vector<Block>;

/// Layers of one box with one side up, which all have the same count.
struct LayerSet {
  /// Never empty. The plainest comes first.
  std::vector<Layer> layers;
  /// Two of them, in each of which most boxes bridge the seams of the other.
  std::optional<std::array<std::size_t, 2>> interlocked;

  [[nodiscard]] int count() const { return static_cast<int>(layers.front().size()); }
  [[nodiscard]] Cell height() const { return layers.front().front().size[kZ]; }
};

/// Finds each set once, however many rows have that box. It serves one share of support.
class LayerPatterns {
 public:
  /// For a box lying with `size`, which must fit the floor, or turned if it may. The layers have
  /// `wanted` boxes if so many fit, and otherwise as many as were found to.
  const LayerSet& of(const Cells& floor, const Cells& size, bool may_turn, std::int64_t wanted,
                     double support);

 private:
  std::map<std::tuple<Cell, Cell, Cells, bool, std::int64_t>, LayerSet> sets_;
};

}  // namespace estiva::heuristics
