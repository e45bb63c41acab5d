#pragma once

#include "core/plan.hpp"
#include "exact/search/effort.hpp"

namespace estiva::proof {

/// A short reason why the plan, which has its summary, could not have had cheaper trucks. None
/// where volume or weight is the reason, or where a few milliseconds find none of up to six boxes.
std::optional<Clash> find_clash(
    const Shipment& shipment, const Plan& plan,
    Effort::Clock::time_point deadline = Effort::Clock::time_point::max());

}  // namespace estiva::proof
