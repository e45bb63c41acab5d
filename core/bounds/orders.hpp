#pragma once

#include <span>

#include "core/admission.hpp"

namespace estiva::bounds {

/// No plan carries the groups for less, even if their boxes could be poured. It keeps each group
/// whole, and minds its dates, weight, stops and types of truck. Zero for more than 64 groups.
Money least_freight_of_groups(const Admission& admission, std::span<const TruckType> trucks);

}  // namespace estiva::bounds
