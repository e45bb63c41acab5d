// The axles, for a layout whose literals all have values. `load` is that layout with each box as
// far forward as it can be, in the model's order.
#pragma once

#include <optional>
#include <vector>

#include "core/plan.hpp"
#include "exact/search/fit/placement_model.hpp"

namespace estiva::proof {

/// The literals for which an axle is overloaded wherever the boxes slide. None if sliding may help.
std::optional<Literals> causes_of_overload(const Shipment& shipment, const PlacementModel& model,
                                           const TruckLoad& load);

/// The load slid towards the door so that the axles hold: as a whole, and box by box, where each of
/// those can be done. The checker has yet to see them.
std::vector<TruckLoad> balanced_loads(const Shipment& shipment, const PlacementModel& model,
                                      const TruckLoad& load);

}  // namespace estiva::proof
