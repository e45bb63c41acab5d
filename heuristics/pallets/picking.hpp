// Builds pallets as a warehouse does: full pallets of one product, then whole layers of several
// with the heavy ones below, and then the remainders on top.
#pragma once

#include "heuristics/pallets/layer_patterns.hpp"
#include "heuristics/pallets/pallet_problem.hpp"

namespace estiva::heuristics {

/// Boxes that may share pallets. Each fits within the limits by itself.
struct PickList {
  PalletLimits limits;
  std::vector<PickLine> lines;
  /// Whether other products may go on top of a full pallet that the catalogue does not lay down.
  bool tops_up = false;
  /// Of each so many pallets, all but one keep a level top, so that they can stand in piles.
  std::int64_t level_tiers = 1;
  /// It is picked in one pass, and a pallet is closed as soon as two products do not fit.
  bool is_hurried = false;

  friend auto operator<=>(const PickList&, const PickList&) = default;
};

struct PickedPallet {
  TruckLoad load;
  /// How many of its boxes are in whole layers.
  std::size_t layered = 0;
};

/// It leaves out a box that the deck cannot support, unless that finds a place on others.
std::vector<PickedPallet> pick(const Shipment& shipment, const PickList& list,
                               LayerPatterns& patterns);

}  // namespace estiva::heuristics
