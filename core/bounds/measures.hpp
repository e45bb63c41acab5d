// Every bound comes down to a measure: so much cargo, and so much room in each type of truck.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/bounds/cargo.hpp"

namespace estiva::bounds {

/// From the plainest to the subtlest.
enum class Argument : std::uint8_t { volume, weight, box_sizes, conflicts };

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

Measures measures_of(std::span<const TruckType> trucks, std::span<const Item> items,
                     bool floor_only);

}  // namespace estiva::bounds
