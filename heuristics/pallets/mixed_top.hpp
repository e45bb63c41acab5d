// Boxes that make no whole layer, set down one by one on top of a pallet.
#pragma once

#include <map>

#include "heuristics/pallets/layer_patterns.hpp"
#include "heuristics/pallets/pallet_load.hpp"

namespace estiva::heuristics {

class MixedTop {
 public:
  /// The load has its whole layers, if any.
  explicit MixedTop(PalletLoad load);

  /// Places up to `count` boxes of the row, each as low as it can go, and returns how many. The
  /// first row starts with a part of its own pattern, if `pattern` is not null.
  std::int64_t add(const Shipment& shipment, std::size_t row, std::int64_t count,
                   const LayerSet* pattern);

  [[nodiscard]] bool has_height_for(const Box& box) const;
  [[nodiscard]] const PalletLoad& load() const { return load_; }
  /// How many of its boxes are in the whole layers.
  [[nodiscard]] std::size_t layered() const { return layered_; }

 private:
  /// As z, y and x, so that the lowest comes first.
  using Corner = std::array<Length, 3>;

  /// How far a box that starts at a corner may reach along x and y, as far as is known.
  using Clearance = std::array<Length, 2>;

  std::int64_t add_part_of(const LayerSet& pattern, std::size_t row, std::int64_t count);
  bool add_at(const Corner& corner, Clearance& clearance, std::size_t row,
              const Orientations& sizes);
  void add_corner(const Corner& corner);
  void add_corners_of(const Cuboid& place);

  PalletLoad load_;
  std::size_t layered_;
  /// The lowest corner of the room above the whole layers.
  Point origin_{};
  /// Where a box may start.
  std::map<Corner, Clearance> corners_;
};

}  // namespace estiva::heuristics
