// A truck's load in SVG, for the screen and for black-and-white paper.
#pragma once

#include "report/truck_view.hpp"

namespace estiva::report {

/// From the left, and from above. The cab is on the left of both, and blocks bear their steps'
/// numbers.
std::string side_drawing(const TruckView& truck, const Locale& locale);
std::string top_drawing(const TruckView& truck, const Locale& locale);

/// The step, dark, as the loader sees it from the door, among what is already there; and under
/// that, how far along the hold it lies.
std::string step_drawing(const TruckView& truck, std::size_t step);

}  // namespace estiva::report
