#pragma once

#include <cstdint>

#include "core/shipment.hpp"

namespace estiva::bench {

/// One trailer and `count` boxes, all different, that come to `fill` of its volume.
/// Four stops, LIFO and 75% support.
Shipment made_up_load(int count, double fill, std::uint64_t seed);

/// Whole orders of cartons for a trailer or a rigid truck, under the rules of a real dock. Each is
/// ready on one of so many days, and fills an eighth of the trailer on average.
Shipment made_up_lane(int orders, int days, std::uint64_t seed);

}  // namespace estiva::bench
