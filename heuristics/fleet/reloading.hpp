// Loading one truck afresh with exactly the boxes that it is to carry.
#pragma once

#include "heuristics/beam/beam_search.hpp"
#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// A load of all the steps' boxes under the context's rules, if about so many rollouts find one.
/// With none it is one greedy try, and with more the greedy settings are drawn at random.
std::optional<Load> reloaded(SearchContext& context, std::size_t type, const Sequence& steps,
                             double rollouts);

/// Over a quarter of the payload, which is enough to put a truck out of trim.
bool is_heavy(const Problem& problem, const Load& load);

/// The height that a rearranged load keeps within. A heavy load that lies low for its balance is
/// not piled up to save length.
Cell height_to_keep(const Problem& problem, const Load& load);

/// The load's boxes within this length, with as low a charge as so many rollouts find.
std::optional<Load> rearranged(SearchContext& context, const Load& load, Cell length,
                               const BeamSearch::TieCosts& costs, double rollouts);

}  // namespace estiva::heuristics
