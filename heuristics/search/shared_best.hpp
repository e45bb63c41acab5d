#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "heuristics/planner.hpp"
#include "heuristics/search/incumbent.hpp"

namespace estiva::heuristics {

/// All that the threads share: the best solution of any, and when the first proof came.
class SharedBest {
 public:
  explicit SharedBest(const Settings& settings) : settings_(settings) {}

  /// Posts a thread's best solution if it leads in volume or price. With `adopt`, a thread that
  /// trails takes the leader's instead.
  void compare(Incumbent& incumbent, bool adopt);

  /// Threads race to a proof in iterations, not in time, so that the same one wins on every run.
  void note_proof(std::int64_t iteration);
  [[nodiscard]] std::int64_t first_proof() const { return first_proof_; }

 private:
  const Settings& settings_;
  std::mutex mutex_;
  Solution leader_;
  std::optional<Score> leading_score_;
  std::atomic<std::int64_t> first_proof_ = INT64_MAX;
};

}  // namespace estiva::heuristics
