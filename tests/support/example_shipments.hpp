// Made-up shipments, each of the sort that one method is for.
#pragma once

#include <cstdint>

#include "core/shipment.hpp"

namespace estiva::testing {

/// Eight sizes of carton, and more of them than the one truck takes.
Shipment too_many_cartons(std::int64_t stops, Share support = {Share::kOne * 3 / 4});

/// Many stops, each of which orders one or two each of a few out of twelve products.
Shipment round_of_shops(std::uint64_t seed, std::int64_t stops);

/// Light and heavy cartons for so many stops, which fill this share of one rigid truck.
Shipment carton_round(std::int64_t stops, double fill);

/// A rigid truck in millimetres, filled to this share by rows of cartons for two stops of two
/// clients each, under the rules of a real dock.
Shipment cartons_filling(double share, std::uint64_t seed = 1);

}  // namespace estiva::testing
