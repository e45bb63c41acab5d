#pragma once

#include "heuristics/refine/refinement.hpp"
#include "heuristics/search/scheduler.hpp"

namespace estiva::heuristics {

/// The whole search again, under the rules of `safe`. Its solution takes the place of the
/// refinement's once it is as cheap and has fewer hazards. Until then it gives the price of safety.
class Replanning {
 public:
  /// Both must outlive it.
  Replanning(Refinement& refinement, const Bounds& bounds)
      : refinement_(&refinement), bounds_(&bounds) {}

  [[nodiscard]] bool can_go_on() const { return !is_idle_; }
  /// The first step builds a first solution.
  void step();

  /// Its best solution, if its search was as good as the main one: it has had the work with which
  /// that reached its price, and has since stopped gaining. A poor quote would mislead.
  [[nodiscard]] std::optional<Solution> quote(double main_work) const;

 private:
  void replace_with(const Solution& solution);

  Refinement* refinement_;
  const Bounds* bounds_;
  SearchContext* context_ = nullptr;
  std::unique_ptr<Incumbent> incumbent_;
  std::unique_ptr<Scheduler> scheduler_;
  bool is_idle_ = false;
  /// Whether no method has anything left to try.
  bool is_finished_ = false;
  /// Its own, and that with which it reached its volume and price.
  double work_ = 0;
  double work_at_price_ = 0;
  /// The incumbent's, when it was last set against the refinement's solution.
  std::int64_t version_ = -1;
};

}  // namespace estiva::heuristics
