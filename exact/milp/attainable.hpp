// A solver's bound is only as sure as its floating point. These turn it into an exact one: they
// give up a margin, and then move on to the nearest value that a choice of trucks and boxes has.
#pragma once

#include "exact/milp/models/exact_model.hpp"

namespace estiva::exact {

/// `bound` is the solver's, on the objective of relaxed_model() for this goal.
Money least_attainable_price(const Instance& instance, const Goal& goal, double bound);

/// The same for the goal of most volume.
Volume most_attainable_volume(const Instance& instance, double bound);

}  // namespace estiva::exact
