// Bounds of one-dimensional bin packing, on what must stay in one piece: a box, or a whole group.
#pragma once

#include <vector>

#include "core/bounds/measures.hpp"

namespace estiva::bounds {

/// `capacity` is by type, and `parcels` has each one's amount and how many there are of it.
/// Adds those that say more than the amounts' sum does.
void add_parcel_measures(Argument argument,
                         std::span<const std::pair<Int128, std::int64_t>> parcels,
                         const std::vector<Int128>& capacity, std::vector<Measure>& measures);

}  // namespace estiva::bounds
