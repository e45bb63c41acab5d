#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// What the warehouse brings to the dock: order by order as they are loaded, and then by product.
std::string pick_list(const TruckView& truck, const Locale& locale);

}  // namespace estiva::report
