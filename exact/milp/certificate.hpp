// What `certify` is asked, and what it answers.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/checker.hpp"
#include "exact/milp/program/model.hpp"
#include "exact/milp/scip/child_process.hpp"

namespace estiva::exact {

enum class ModelName : std::uint8_t {
  /// The exact search, and then the one-piece model for what that cannot decide.
  exact,
  /// One MILP of all trucks and places.
  one_piece,
  paper
};

struct Request {
  ModelName model = ModelName::exact;
  Objective objective = Objective::freight;
  /// A valid plan to start from, and when it was found.
  std::optional<Plan> start;
  Clock::time_point start_found_at;
  /// Trucks and boxes that every plan must keep. With any, there must be a start.
  std::vector<TruckLoad> kept;
  /// Whether the bounds that need no solver may settle the question.
  bool cheap_proofs = true;
  Limits limits;
  /// Told each stage as it begins.
  std::function<void(const std::string&)> on_stage;
};

/// The columns of the paper's Table 2, in the model's own objective.
struct Figures {
  std::optional<double> upper_bound;
  std::optional<double> lower_bound;
  bool is_closed = false;
  std::int64_t trucks = 0;
  Clock::time_point found_at;
  /// When a solution first had that many trucks.
  Clock::time_point trucks_reached_at;
};

struct Certificate {
  /// The best plan known that passes the checker, with its summary.
  std::optional<Plan> plan;
  Figures figures;
  /// What proves the plan optimal. Empty if nothing does.
  std::string proof;
  /// Anything else that the user should know, a sentence each.
  std::vector<std::string> notes;
  /// The rules that the paper's model broke in its layout.
  std::vector<Fault> broken_rules;
  /// Why SCIP was not run or did not finish, where the user must act: a model too large, a crash.
  std::string failure;
};

}  // namespace estiva::exact
