#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// A truck's section of the page, which prints as its loading sheet: figures, drawings, steps, and
/// what comes off at each stop.
std::string truck_sheet(const TruckView& truck, std::size_t trucks, const std::string& warnings,
                        const Locale& locale);

}  // namespace estiva::report
