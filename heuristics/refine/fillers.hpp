// Optional boxes, which fill the room that is free once the freight is settled.
#pragma once

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Adds as much of their volume as it can, at no more freight, and with every box that is aboard
/// staying aboard. It ends when all go, or after a while without progress.
void add_fillers(SearchContext& context, Solution& solution);

}  // namespace estiva::heuristics
