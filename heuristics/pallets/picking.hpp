// Builds pallets as a warehouse does: full pallets of one product, then whole layers of several
// with the heavy ones below, and then the remainders on top.
#pragma once

#include <vector>

#include "heuristics/pallets/layer_patterns.hpp"
#include "heuristics/pallets/pallet_load.hpp"

namespace estiva::heuristics {

/// So many boxes of a row of the shipment.
struct PickLine {
  std::size_t row = 0;
  std::int64_t count = 0;

  friend auto operator<=>(const PickLine&, const PickLine&) = default;
};

/// Boxes that may share pallets. Each fits a pallet within the limits by itself.
struct PickList {
  PalletLimits limits;
  std::vector<PickLine> lines;
  /// Whether other products may go on top of a full pallet that the catalogue does not lay down.
  bool tops_up = false;

  friend auto operator<=>(const PickList&, const PickList&) = default;
};

/// How hard to look for fewer pallets: hardly; in one pass; in several; or with the search for
/// trucks too, which is the builder's part.
enum class Care : std::uint8_t { hurried, quick, thorough, searching };

struct PickedPallet {
  TruckLoad load;
  /// How many of its boxes, from the first, are in whole layers.
  std::size_t layered = 0;
};

std::vector<PickedPallet> pick(const Shipment& shipment, const PickList& list, Care care,
                               LayerPatterns& patterns);

/// What the boxes of these loads come to, by row.
std::vector<PickLine> lines_of(std::span<const TruckLoad> loads);

/// The boxes need at least so many pallets, by their volume and their weight.
std::int64_t fewest_pallets_for(const Shipment& shipment, const PickList& list);

}  // namespace estiva::heuristics
