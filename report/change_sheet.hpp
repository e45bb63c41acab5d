#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// For the pickers and the crew of each truck that differs from the earlier plan: what to take out,
/// bring back and fetch, and the steps that are gone, new or altered. Empty if none does.
std::string change_sheets(const Shipment& shipment, const Plan& plan,
                          const std::vector<TruckView>& trucks, const Locale& locale);

}  // namespace estiva::report
