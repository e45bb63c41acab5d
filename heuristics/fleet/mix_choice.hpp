// Which mixes of trucks are worth a search.
#pragma once

#include <vector>

#include "core/bounds/cover.hpp"
#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Mixes that the bounds allow and that could beat a plan which carries everything, cheapest first.
std::vector<bounds::PricedMix> better_mixes(const SearchContext& context,
                                            const bounds::Cover& cover, const Mix& current,
                                            const Score& score);

/// For a plan that leaves boxes behind: a few mixes near its own that might carry as much for less.
std::vector<Mix> leaner_mixes(const SearchContext& context, const Mix& current, Volume loaded);

/// For a plan that leaves boxes behind: its own trucks, and spare ones that might take some more.
Mix widest_mix(const Problem& problem, const Solution& solution);

}  // namespace estiva::heuristics
