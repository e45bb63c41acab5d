// What stops and steps add to the bounds. Each stop needs a call, and each row a step, in as many
// trucks as its boxes fill.
#pragma once

#include "core/bounds/measures.hpp"

namespace estiva::bounds {

/// No plan that carries everything has fewer stops, summed over its trucks.
std::int64_t least_calls(const Shipment& shipment, std::span<const TruckType> trucks,
                         const Admission& admission);

/// The same for steps, where all boxes are loose.
std::int64_t least_steps(const Shipment& shipment, std::span<const TruckType> trucks,
                         const Admission& admission);

/// The calls against each type's `max_stops`. None if no type has one.
std::optional<Measure> measure_of_calls(std::span<const TruckType> trucks, std::int64_t calls);

/// On the freight with its stop costs. Zero if some type charges nothing for a stop, or if the
/// stock cannot carry everything.
Money least_freight_with_stops(std::span<const TruckType> trucks, const Measures& measures,
                               std::int64_t calls);

}  // namespace estiva::bounds
