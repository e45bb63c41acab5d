// The way a loader spreads heavy pallets: one layer, in centred rows from the front wall.
#pragma once

#include "heuristics/refine/refinement.hpp"

namespace estiva::heuristics {

/// Lays a heavy load out in rows on the floor, with as many narrow rows in front as its balance
/// needs. That is taken only if it has no hazard, and the load had one, stood off the front wall,
/// was spread some other way, or was no shorter. True if it was taken.
bool lay_in_floor_rows(Refinement& refinement, std::size_t truck);

}  // namespace estiva::heuristics
