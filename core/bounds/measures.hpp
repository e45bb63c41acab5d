// Every bound comes down to a measure: so much cargo, and so much room in each type of truck.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/argument.hpp"
#include "core/bounds/cargo.hpp"

namespace estiva::bounds {

/// What one copy of each item counts for in a measure.
using Values = std::vector<Int128>;

/// Trucks can carry all the cargo only if their capacities add up to the demand.
struct Measure {
  Argument argument = Argument::volume;
  Int128 demand = 0;
  std::vector<Int128> capacity;
};

struct Measures {
  /// Of volume, with capacities as sharp as the boxes' sizes allow.
  Measure volume;
  /// That one and the others. The first is of plain volume.
  std::vector<Measure> all;
};

/// `trucks` are the shipment's, in any order.
Measures measures_of(const Shipment& shipment, std::span<const TruckType> trucks,
                     const Admission& admission, std::span<const Item> items);

}  // namespace estiva::bounds
