#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/lattices.hpp"

namespace estiva {

/// Finds the boxes in a region of the hold, so that large loads need no test of every pair. It
/// looks for lattices, and works out which of their boxes are meant.
class LoadIndex {
 public:
  explicit LoadIndex(std::span<const Placement> boxes);
  LoadIndex(const LoadIndex&) = delete;
  LoadIndex& operator=(const LoadIndex&) = delete;
  ~LoadIndex();

  /// The positions, ascending, of the boxes that share some volume with the region.
  /// Valid until the next call.
  std::span<const std::size_t> within(const Cuboid& region);

 private:
  struct Tree;

  void add_boxes_of(const Lattice& lattice, const Cuboid& region);

  std::vector<Lattice> lattices_;
  std::vector<Cuboid> hulls_;
  std::unique_ptr<Tree> tree_;
  /// The lattices that meet a region around the last one asked for, since the next is mostly near.
  Cuboid near_region_;
  std::vector<std::size_t> near_;
  std::vector<std::size_t> found_;
};

/// The region that starts at the far face of `place` along `axis` and ends at `end`.
constexpr Cuboid region_beyond(Cuboid place, std::size_t axis, Length end) {
  place.low[axis] = place.high[axis];
  place.high[axis] = end;
  return place;
}

/// The place and the thinnest layer under it, which takes in the boxes that it rests on.
constexpr Cuboid with_footing(Cuboid place) {
  --place.low[kZ];
  return place;
}

}  // namespace estiva
