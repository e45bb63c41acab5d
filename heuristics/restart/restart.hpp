#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// The order of what is best, as far as a difference is worth another plan. Lower is better.
using PlanRating =
    std::tuple<RankedVolume, Money, Volume, std::int64_t, Volume, std::size_t, std::size_t>;
PlanRating rating_of(const Shipment& shipment, const Plan& plan, Objective objective);

/// For a shipment with trucks and with no box that names a pallet. If `settings.start` is still a
/// plan for it, the search goes on from that, and the answer is never worse. Otherwise that plan is
/// repaired, with as few trucks disturbed as will do.
Result plan_loose_boxes(const Shipment& shipment, const Settings& settings);

}  // namespace estiva::heuristics
