#pragma once

#include "core/plan.hpp"
#include "heuristics/fleet/solution.hpp"

namespace estiva::heuristics {

/// The solution in the shipment's own terms: blocks become boxes with ids, in loading order, and
/// every box left behind gets its reason. The plan has no summary yet.
Plan unpack(const Shipment& shipment, const Problem& problem, const Solution& solution);

}  // namespace estiva::heuristics
