#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// What comes off for each client in turn, where it lies, and a place to sign for it.
std::string driver_sheet(const TruckView& truck, const Locale& locale);

}  // namespace estiva::report
