// Bounds that hold for every way of building the pallets.
#pragma once

#include <span>
#include <vector>

#include "core/bounds/measures.hpp"

namespace estiva::bounds {

/// The boxes that must go, with none on a pallet and none in need of support. Whatever trucks carry
/// the shipment carry this too.
Shipment without_pallets(const Shipment& shipment);

/// A pallet's weight counts at its own centre, so the axles say nothing of where its boxes lie.
std::vector<TruckType> without_axles(std::span<const TruckType> trucks);

/// No plan puts the boxes that must go on fewer pallets.
std::int64_t least_pallets(const Shipment& shipment);

/// What those fewest pallets add to the measures of the boxes: their weight, their decks, and their
/// places in the trucks.
std::vector<Measure> measures_of_pallets(const Shipment& shipment,
                                         std::span<const TruckType> trucks);

}  // namespace estiva::bounds
