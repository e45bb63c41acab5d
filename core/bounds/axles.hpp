#pragma once

#include <optional>

#include "core/shipment.hpp"

namespace estiva::bounds {

/// The most that a load can weigh, given that it is no denser than the shipment's boxes can be
/// packed. A heavy load is a long one, and its centre cannot be near either end of the hold. None
/// where the truck has no axles, or where the boxes' sizes set no limit.
std::optional<Weight> most_balanced_weight(const Shipment& shipment, const TruckType& truck);

}  // namespace estiva::bounds
