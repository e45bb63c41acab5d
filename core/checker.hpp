// The checker judges plans. It is kept plain, and shares no placement logic with the search, so
// that a mistake has to be made twice to reach a user.
#pragma once

#include <vector>

#include "core/fault.hpp"
#include "core/plan.hpp"

namespace estiva {

/// A heap of boxes in one spot has more faults than anyone can read, or memory can hold.
inline constexpr std::size_t kMostFaults = 10'000;

/// Every rule that the plan breaks, up to kMostFaults. Empty for a valid plan.
std::vector<Fault> check_plan(const Shipment& shipment, const Plan& plan);

/// The faults of one truck by itself, as if it were the first of its plan.
std::vector<Fault> check_truck(const Shipment& shipment, const TruckLoad& load);

}  // namespace estiva
