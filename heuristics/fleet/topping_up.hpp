#pragma once

#include "heuristics/fleet/workshop.hpp"

namespace estiva::heuristics {

/// Puts left boxes, most urgent kind first, into the gaps of the loads as they stand. Trucks that
/// already call at a box's stop are tried first. Groups stay left.
void top_up(Workshop& shop, Solution& solution, const Aim& aim, std::span<const double> urgency);

}  // namespace estiva::heuristics
