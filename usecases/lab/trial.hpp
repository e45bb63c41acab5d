// One run of the planner on one case, in figures.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "usecases/search_request.hpp"

namespace estiva::lab {

/// How each run is made. Its time limit counts from the start of that run.
using Setup = usecases::SearchRequest;

struct Trial {
  std::uint64_t seed = 0;
  bool is_optimal = false;
  std::int64_t trucks = 0;
  std::int64_t boxes_left = 0;
  /// The objective's value.
  double price = 0;
  std::optional<double> bound;
  /// The percentage of the trucks' holds that is filled.
  double fill = 0;
  /// How far the volume loaded is from its bound, in percent. Once no more could be loaded, it is
  /// the price's gap.
  double gap = 0;
  /// Lower is better. It is the gap, plus 100 if that is a gap in volume.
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
