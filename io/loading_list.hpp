// A plan as tables for the dock.
#pragma once

#include "core/plan.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {

/// A row a box, truck by truck in loading order; and then the boxes left, with their reasons.
OutSheet loading_list(const Shipment& shipment, const Plan& plan);

/// A row a truck.
OutSheet truck_list(const Shipment& shipment, const Plan& plan);

/// By the ending of `name`: the loading list as .csv, both lists as .xlsx, and otherwise JSON.
std::string plan_file(const std::string& name, const Shipment& shipment, const Plan& plan,
                      DecimalMark mark);

}  // namespace estiva::io
