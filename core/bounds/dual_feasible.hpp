// Dual feasible functions. Each maps lengths so that those which fit in a row still do; apply one
// to every axis, and the volumes of a valid load still fit the hold (Fekete and Schepers 2004).
#pragma once

#include "core/bounds/cargo.hpp"

namespace estiva::bounds {

struct Fraction {
  Length numerator;
  Length denominator;
};

/// Rounds down to whole parts of the room: 1/2 and a bit counts as all, and so on.
Fraction rounded_to_parts(Length length, Length room, Length parts);

/// The few scales of this kind under which the cargo looks largest. `allowance` caps the work,
/// in multiplications.
std::vector<Scale> dual_feasible_scales(const Room& room, std::span<const Item> items,
                                        std::int64_t allowance);

}  // namespace estiva::bounds
