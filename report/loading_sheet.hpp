#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// For the crew: the truck's figures and drawings, and then its steps, wall by wall.
std::string loading_sheet(const TruckView& truck, const std::string& warnings,
                          const Locale& locale);

}  // namespace estiva::report
