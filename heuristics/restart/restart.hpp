#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// For a shipment with trucks and with no box that names a pallet. If `settings.start` is still a
/// plan for it, the search goes on from that, and the answer is never worse. Otherwise that plan is
/// repaired, with as few trucks disturbed as will do.
Result plan_loose_boxes(const Shipment& shipment, const Settings& settings);

}  // namespace estiva::heuristics
