#pragma once

#include "core/plan.hpp"
#include "heuristics/model/solution.hpp"

namespace estiva::heuristics {

/// Each box is given the first row of its kind.
void add_boxes(const Problem& problem, const Block& block, const Point& shift, TruckLoad& truck);

/// One load as boxes in loading order, with any kept ones. Each of the others has the first row of
/// its kind, which the rules cannot tell from its own.
TruckLoad truck_of(const Shipment& shipment, const Problem& problem, const Load& load);

/// The solution in the shipment's own terms: blocks become boxes with ids, in loading order, and
/// every box left behind gets its reason. The plan has no summary yet.
Plan to_plan(const Shipment& shipment, const Problem& problem, const Solution& solution);

}  // namespace estiva::heuristics
