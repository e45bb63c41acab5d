#pragma once

#include <span>

#include "report/pallet_view.hpp"
#include "report/truck_view.hpp"

namespace estiva::report {

/// The 3D view's controls, hidden until the viewer has started; and a note for when it cannot.
std::string viewer_controls(std::span<const TruckView> trucks, std::span<const PalletView> pallets,
                            const Locale& locale);

/// The loads as viewer/src/data.ts reads them, and the viewer. Empty in a build without it.
std::string viewer_scripts(std::span<const TruckView> trucks, std::span<const PalletView> pallets,
                           const Locale& locale);

}  // namespace estiva::report
