#pragma once

#include <span>

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Gives the pattern's places to the boxes on offer, wall by wall from the front and in the order
/// of the offer. All must be of the pattern's size. A place that the rules refuse stays empty, and
/// the load is empty if it could not leave as it is.
Load filled_pattern(SearchContext& context, std::size_t type, std::span<const Block> pattern,
                    std::vector<Lot> offer);

}  // namespace estiva::heuristics
