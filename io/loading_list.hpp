// A plan as tables for the dock.
#pragma once

#include "core/plan.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {

/// A row a box, truck by truck in loading order; and then the boxes left, with their reasons.
OutSheet loading_list(const Shipment& shipment, const Plan& plan);

/// A row a truck.
OutSheet truck_list(const Shipment& shipment, const Plan& plan);

}  // namespace estiva::io
