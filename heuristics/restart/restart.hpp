#pragma once

#include "heuristics/planner.hpp"

namespace estiva::heuristics {

/// If `settings.start` is still a plan for the shipment, the search goes on from it, and the answer
/// is never worse. Otherwise it is repaired, with as few trucks disturbed as will do.
Result plan_from_start(const Shipment& shipment, const Settings& settings);

}  // namespace estiva::heuristics
