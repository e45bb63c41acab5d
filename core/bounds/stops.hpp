// What stops add to the bounds: each must be called at, by as many trucks as its boxes need.
#pragma once

#include "core/bounds/measures.hpp"

namespace estiva::bounds {

/// No plan that carries everything has fewer stops, summed over its trucks.
std::int64_t least_calls(const Shipment& shipment, std::span<const TruckType> trucks,
                         const Admission& admission);

/// The calls against each type's `max_stops`. None if no type has one.
std::optional<Measure> measure_of_calls(std::span<const TruckType> trucks, std::int64_t calls);

/// On the freight with its stop costs. Zero if some type charges nothing for a stop, or if the
/// stock cannot carry everything.
Money least_freight_with_stops(std::span<const TruckType> trucks, const Measures& measures,
                               std::int64_t calls);

}  // namespace estiva::bounds
