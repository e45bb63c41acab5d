// The fields of a plan that is for one day.
#pragma once

#include "core/plan.hpp"
#include "io/json_value.hpp"

namespace estiva::io {

/// "null" for a day that stands for always or never.
std::string day_or_null(Day day);

/// One entry of `likely_trucks`.
std::string likely_truck_json(const Shipment& shipment, const LikelyTruck& truck);

/// They are only a forecast, so types and ids that the shipment no longer has are passed over.
std::vector<LikelyTruck> read_likely_trucks(const JsonValue& list, const Shipment& shipment);

}  // namespace estiva::io
