#pragma once

#include <cstdint>

#include "core/shipment.hpp"

namespace estiva::bench {

/// One trailer and `count` boxes, all different, that come to `fill` of its volume.
/// Four stops, LIFO and 75% support.
Shipment made_up_load(int count, double fill, std::uint64_t seed);

}  // namespace estiva::bench
