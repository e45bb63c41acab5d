// A plan's `lines` and `changes`, to and from JSON.
#pragma once

#include "core/plan.hpp"
#include "io/json_value.hpp"

namespace estiva::io {

/// Its fields, without braces.
std::string line_json(const CargoLine& line);
CargoLine read_line(const JsonValue& object);

std::string change_json(const Plan& plan, const TruckChanges& changes);
/// For the plan's own trucks and steps.
std::vector<TruckChanges> read_truck_changes(const JsonValue& list, const Plan& plan);

}  // namespace estiva::io
