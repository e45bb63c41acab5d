// A pallet's layers in SVG, seen from above.
#pragma once

#include "report/pallet_view.hpp"

namespace estiva::report {

/// What a product is called in the drawings: "A" for the first of the pallet's contents.
std::string letters_of(std::size_t product);

/// A figure for each different layer, which says where it repeats.
std::string layer_drawings(const PalletView& pallet, const Locale& locale);

/// From the side, to show how the layers lie on one another.
std::string pallet_side_drawing(const PalletView& pallet, const Locale& locale);

}  // namespace estiva::report
