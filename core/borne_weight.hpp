#pragma once

#include <vector>

#include "core/load_index.hpp"

namespace estiva {

/// The kg on top of each box. A box passes its own weight, and all that it bears, to the boxes
/// under it in proportion to the area of contact. `index` is of the load's boxes.
std::vector<double> borne_weights(const Shipment& shipment, const TruckLoad& load,
                                  LoadIndex& index);

/// How much of its base stands on the tops of obstacles. Where two overlap, both count.
Int128 area_on_obstacles(const Cuboid& place, const TruckType& truck);

}  // namespace estiva
