#pragma once

#include <cstdint>

#include "core/shipment.hpp"

namespace estiva::testing {

/// Up to a few hundred boxes, drawing on every rule, with mixed fleets and decimal sizes.
Shipment random_shipment(std::uint64_t seed);

/// Three to five boxes in holds a few units across: small enough for brute force. It has no
/// axles, which may need a place between whole units, and no `max_load`.
Shipment tiny_shipment(std::uint64_t seed);

/// As small, with one type of truck and about one truckload, so that the rules often decide whether
/// a second truck is needed.
Shipment crowded_shipment(std::uint64_t seed);

}  // namespace estiva::testing
