#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "exact/milp/program/model.hpp"
#include "exact/milp/scip/child_process.hpp"
#include "exact/milp/scip/library.hpp"

namespace estiva::exact {

struct Answer {
  enum class Status : std::uint8_t { stopped, optimal, infeasible };

  Status status = Status::stopped;
  /// No solution has a lower objective.
  std::optional<double> bound;
  /// The best solution, by variable. Empty if there is none.
  std::vector<double> values;
  Clock::time_point found_at;
  /// When a solution first gave `Task::tally` the value that it has in the best one.
  Clock::time_point tally_reached_at;
};

struct Task {
  Limits limits;
  /// Whether to offer SCIP the model's starting values.
  bool warm = false;
  Linear tally;
  /// Gives up some of SCIP's default reductions, for a bound that will be relied on.
  bool is_for_proof = false;
};

/// SCIP runs in a process of its own. It looks at the clock only now and then, and this way it can
/// neither overrun the deadline nor bring the program down.
Answer solve(const ScipLibrary& scip, const Model& model, const Task& task);

}  // namespace estiva::exact
