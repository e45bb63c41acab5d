// Moves of boxes between two loaded trucks that leave none behind.
#pragma once

#include <optional>
#include <span>

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

struct Exchange {
  /// Empty if it gave all that it had.
  Load giver;
  Load taker;
};

/// Offers the giver's `lots` to the taker, which keeps the boxes of most value. The giver must then
/// hold all the rest.
std::optional<Exchange> exchange(SearchContext& context, const Load& giver, const Load& taker,
                                 const std::vector<Lot>& lots, std::span<const double> values);

/// One try at moving cargo into the trucks whose empty space is charged most. True if it did.
bool fill_dearer_space(SearchContext& context, Solution& solution);

/// Replaces the two loads, and drops the giver's truck if it is now empty.
void carry_out(Exchange exchange, Solution& solution, std::size_t giver, std::size_t taker);

}  // namespace estiva::heuristics
