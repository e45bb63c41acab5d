#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "heuristics/search/incumbent.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// All that the threads share: the best solution of any, the loads that each has met, when the
/// first proof came and whether all have stalled.
class SharedBest {
 public:
  SharedBest(const Shipment& shipment, const Problem& problem, const Settings& settings)
      : shipment_(shipment),
        problem_(problem),
        settings_(settings),
        inboxes_(static_cast<std::size_t>(settings.threads)) {}

  /// Posts a thread's best solution if it leads in volume or price. With `adopt`, a thread that
  /// trails takes the leader's instead.
  void compare(Incumbent& incumbent, bool adopt);

  /// Passes the pool's new loads to the next threads, and gives it those that came for this one.
  void trade(LoadPool& pool, int thread);

  /// Notes that one more thread has stalled, or with -1 that one has gained again.
  void count_stalled(int change) { stalled_ += change; }
  [[nodiscard]] bool have_all_stalled() const { return stalled_ == settings_.threads; }

  /// Threads race to a proof in iterations, not in time, so that the same one wins on every run.
  void note_proof(std::int64_t iteration);
  [[nodiscard]] std::int64_t first_proof() const { return first_proof_; }

 private:
  void show_leader();

  const Shipment& shipment_;
  const Problem& problem_;
  const Settings& settings_;
  std::mutex mutex_;
  std::vector<std::vector<Load>> inboxes_;
  std::atomic<int> stalled_ = 0;
  Solution leader_;
  std::optional<Score> leading_score_;
  bool is_leader_shown_ = true;
  Clock::time_point next_showing_;
  std::atomic<std::int64_t> first_proof_ = INT64_MAX;
};

}  // namespace estiva::heuristics
