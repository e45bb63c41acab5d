#pragma once

#include <functional>

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Loads a truck of the type with some of the lots offered.
using Loader = std::function<Load(std::size_t type, const std::vector<Lot>& offer)>;

/// A truck is offered the first boxes that would fill it so many times. Offering all would make a
/// large order take quadratic time.
inline constexpr double kOfferedHolds = 2;

/// Loads the solution's left boxes into further trucks, one truck at a time, for as long as the
/// stock and the time last. Each type in question is loaded by `trial`, to choose among them. The
/// chosen one is then loaded again by `thorough`, if that is given.
void load_more_trucks(SearchContext& context, Solution& solution, const Loader& trial,
                      const Loader& thorough, double offered_holds = kOfferedHolds);

/// The same, with the kernel taking the boxes in their plain order, or for cartons the wall search
/// or a greedy beam.
void load_more_trucks(SearchContext& context, Solution& solution);

}  // namespace estiva::heuristics
