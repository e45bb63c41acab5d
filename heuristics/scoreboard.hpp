#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "heuristics/fleet/fleet_search.hpp"
#include "heuristics/planner.hpp"

namespace estiva::heuristics {

/// All that the threads share: the best solution so far, and when the first proof came.
class Scoreboard {
 public:
  explicit Scoreboard(const Settings& settings) : settings_(settings) {}

  /// Posts the search's best if it leads in volume or price. With `adopt`, a search that trails
  /// takes the leader's instead.
  void compare(FleetSearch& search, bool adopt);

  /// Threads race in iterations, not in time, so that the same one wins on every run.
  void note_finish(std::int64_t iteration);
  [[nodiscard]] std::int64_t first_finish() const { return first_finish_; }

 private:
  const Settings& settings_;
  std::mutex mutex_;
  Solution leader_;
  std::optional<Score> leading_score_;
  std::atomic<std::int64_t> first_finish_ = INT64_MAX;
};

}  // namespace estiva::heuristics
