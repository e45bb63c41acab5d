// Sharing the boxes of two trucks out between them anew.
#pragma once

#include "heuristics/refine/refinement.hpp"

namespace estiva::heuristics {

/// One random try, in which both trucks are loaded afresh with about so many rollouts. It is kept
/// if it leaves fewer hazards, or else fewer stops, or else fewer rows that are split between the
/// two. `allowed` are the hazards that the new loads may have.
bool resplit(Refinement& refinement, std::size_t first, std::size_t second,
             const Tolerance& allowed, double rollouts);

/// The pairs of trucks that have boxes of one stop: each truck with the next that calls there.
std::vector<std::pair<std::size_t, std::size_t>> trucks_sharing_a_stop(
    const Refinement& refinement);

}  // namespace estiva::heuristics
