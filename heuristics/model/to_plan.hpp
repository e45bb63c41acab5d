#pragma once

#include "core/plan.hpp"
#include "heuristics/model/solution.hpp"

namespace estiva::heuristics {

/// The solution in the shipment's own terms: blocks become boxes with ids, in loading order, and
/// every box left behind gets its reason. The plan has no summary yet.
Plan to_plan(const Shipment& shipment, const Problem& problem, const Solution& solution);

}  // namespace estiva::heuristics
