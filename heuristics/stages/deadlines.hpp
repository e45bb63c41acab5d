#pragma once

#include "heuristics/budget.hpp"
#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// When each stage must end. A stage that ends sooner leaves its time to the next.
struct Deadlines {
  Clock::time_point search = Clock::time_point::max();
  Clock::time_point fillers = Clock::time_point::max();
  Clock::time_point hazards = Clock::time_point::max();
  Clock::time_point tie_breaks = Clock::time_point::max();
  Clock::time_point reasons = Clock::time_point::max();
};

/// Shares out the time until the plan must have been written. Under a limit too short even to write
/// every box down, it takes some out of the problem, and the plan says why.
Deadlines share_out_time(const Shipment& shipment, Problem& problem, Clock::time_point deadline);

}  // namespace estiva::heuristics
