#pragma once

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Gives each box that is not kept its own row, in the place of its kind's first. A kind's rows go
/// whole into a truck where they can, and are handed out in loading order, so that the copies of a
/// row stay together.
void assign_rows(const Problem& problem, Plan& plan);

}  // namespace estiva::heuristics
