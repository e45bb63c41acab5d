#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "heuristics/refine/break_ties.hpp"
#include "heuristics/stages/shared_best.hpp"
#include "heuristics/stages/stall_watch.hpp"

namespace estiva::heuristics {

/// One thread's search.
class Worker {
 public:
  Worker(const Shipment& shipment, const Problem& problem, const Bounds& bounds,
         const Settings& settings, int thread);

  void run(SharedBest& shared);

  [[nodiscard]] bool ended_by_stall() const { return ended_by_stall_; }
  [[nodiscard]] double thoroughness() const { return was_cut_short_ ? watch_.thoroughness() : 1; }
  [[nodiscard]] double work_at_price() const { return watch_.work_at_price(); }
  [[nodiscard]] const Solution& best() const { return incumbent_.best(); }
  [[nodiscard]] const Proven& proven() const { return incumbent_.proven(); }
  /// A plan of the exact search that was better than the incumbent could become.
  [[nodiscard]] const std::optional<Plan>& untaken() const { return untaken_; }

  /// Lower is better: the first to a proof, or else the best solution.
  [[nodiscard]] std::pair<std::int64_t, Score> standing() const {
    return {proof_iteration_, incumbent_.score()};
  }

  const Incumbent& with_ties_broken(Clock::time_point deadline) {
    context_.budget.end_at(deadline);
    break_ties_between_trucks(context_, incumbent_);
    return incumbent_;
  }

  void add_to(Effort& effort) const { context_.add_to(effort); }

 private:
  [[nodiscard]] bool has_proof() const {
    return incumbent_.is_proven() ||
           (untaken_ && proven().proves_best(required_volume(*shipment_, *untaken_),
                                             price_of(context_.objective, *shipment_, *untaken_)));
  }

  const Shipment* shipment_;
  SearchContext context_;
  Incumbent incumbent_;
  std::optional<Plan> untaken_;
  StallWatch watch_;
  int thread_;
  bool has_stalled_ = false;
  bool ended_by_stall_ = false;
  bool was_cut_short_ = false;
  /// Under a limit of iterations threads share nothing, so that a run can be repeated.
  bool may_adopt_;
  std::optional<Money> enough_;
  std::int64_t proof_iteration_ = INT64_MAX;
};

/// One for each thread, once all have ended. The first has run the exact search.
std::vector<std::unique_ptr<Worker>> run_workers(const Shipment& shipment, const Problem& problem,
                                                 const Bounds& bounds, const Settings& settings);

}  // namespace estiva::heuristics
