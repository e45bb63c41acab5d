#pragma once

#include "core/comparison/sides.hpp"

namespace estiva::comparison {

/// Fills in the steps that are gone, new, altered and unchanged. A step is unchanged if it has the
/// same boxes in the same shape, but for a shift along the truck.
void compare_steps(const Sides& sides, const std::vector<Placement>& before,
                   const std::vector<Placement>& now, TruckChanges& changes);

}  // namespace estiva::comparison
