#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

using Planner = Result (*)(const Shipment&, const Settings&);

/// plan_shipment() for settings with a date: the trucks that leave on that day. It chooses which
/// orders go, and gives those to `planner`.
Result plan_day(const Shipment& shipment, const Settings& settings, Planner planner);

}  // namespace estiva::heuristics
