// The plan as interfaces/web/viewer/data.ts reads it.
#pragma once

#include <span>

#include "report/pallet_view.hpp"
#include "report/truck_view.hpp"

namespace estiva::report {

/// A JSON list of the trucks, and then of the pallets.
std::string loads_json(std::span<const TruckView> trucks, std::span<const PalletView> pallets,
                       const Locale& locale);

}  // namespace estiva::report
