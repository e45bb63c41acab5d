// The checker's part for pallets. check_plan() calls it.
#pragma once

#include <vector>

#include "core/fault.hpp"
#include "core/plan.hpp"

namespace estiva {

/// The faults of each pallet by itself, as it is built. With a date, it leaves on that day.
std::vector<Fault> check_built_pallets(const Shipment& shipment,
                                       const std::vector<BuiltPallet>& pallets,
                                       std::optional<Day> date);

/// A fault for each pallet that is not in just one truck, and each box that should be on a pallet.
std::vector<Fault> check_pallets_in_trucks(const Shipment& shipment, const Plan& plan);

}  // namespace estiva
