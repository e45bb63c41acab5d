// Pallets of many different boxes are a packing problem, which the search for trucks solves too.
#pragma once

#include "heuristics/pallets/picking.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// Whether the search could put the boxes of the mixed pallets among these on fewer.
bool may_repack(const Shipment& shipment, const PalletLimits& limits,
                std::span<const PickedPallet> pallets);

/// Takes the search's pallets in the place of the mixed ones, if it finds fewer by the deadline.
void repack_mixed_pallets(const Shipment& shipment, const PalletLimits& limits, Settings settings,
                          LayerPatterns& patterns, std::vector<PickedPallet>& pallets);

}  // namespace estiva::heuristics
