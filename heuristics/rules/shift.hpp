#pragma once

#include <span>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// How far a finished load moves as a whole, in ticks, to suit its axles. It also moves to avoid
/// lean and trim, where that lets no box fall. The shift is rounded to a length that a loader can
/// measure.
Point shift_of(const Problem& problem, const Hold& hold, std::span<const Block> blocks);

}  // namespace estiva::heuristics
