// One run of the planner on one case, in figures.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "heuristics/planner.hpp"

namespace estiva::lab {

/// How each run is made. The settings' deadline is not used.
struct Setup {
  heuristics::Settings settings;
  std::optional<double> seconds;
};

struct Trial {
  std::uint64_t seed = 0;
  bool is_optimal = false;
  std::int64_t trucks = 0;
  std::int64_t boxes_left = 0;
  /// Under the objective.
  double price = 0;
  std::optional<double> bound;
  /// In percent: of the holds of the trucks used.
  double fill = 0;
  /// In percent: of the volume from its bound while any could be added, and then of the price.
  double gap = 0;
  /// Lower is better: the gap, and 100 more if it is of volume. Then the price plays no part.
  double loss = 0;
  double seconds_to_best = 0;
  double seconds = 0;
  /// How much of its limit the run took, from 0 to 1.
  double effort = 0;
  /// When each better plan came, and its gap.
  std::vector<std::pair<double, double>> history;
};

/// The plan passes the checker, or this throws.
Trial run_trial(const Shipment& shipment, const Setup& setup, std::uint64_t seed);

/// Calls `task` with each number below `count`, so many at a time.
void in_parallel(std::size_t count, int threads, const std::function<void(std::size_t)>& task);

}  // namespace estiva::lab
