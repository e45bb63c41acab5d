#pragma once

#include "heuristics/refine/refinement.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/scheduler.hpp"

namespace estiva::heuristics {

/// The whole search again, with hazards as rules. Its solution takes the place of the refinement's
/// once it is as cheap and has fewer hazards. Until then its fullest loads may be taken, if the
/// other boxes still fit the other trucks with their hazards.
class Replanning {
 public:
  /// The first two must outlive it.
  Replanning(Refinement& refinement, const Bounds& bounds, const Tolerance& allowed)
      : refinement_(&refinement), bounds_(&bounds), allowed_(allowed) {}

  [[nodiscard]] bool can_go_on() const {
    return !is_idle_ || hazards_offered_ != refinement_->hazards().count;
  }
  /// The first step builds a first solution.
  void step();

  /// None before the first step.
  [[nodiscard]] std::optional<Solution> best() const {
    return incumbent_ ? std::optional(incumbent_->best()) : std::nullopt;
  }

 private:
  void offer_what_is_valid();
  bool replace_if_better();
  void replace_in_part();
  bool replace_with(const Solution& solution);

  Refinement* refinement_;
  const Bounds* bounds_;
  Tolerance allowed_;
  SearchContext* context_ = nullptr;
  std::unique_ptr<Incumbent> incumbent_;
  std::unique_ptr<Scheduler> scheduler_;
  bool is_idle_ = false;
  /// The incumbent's, when it was last set against the refinement's solution.
  std::int64_t version_ = -1;
  /// The hazards of that solution, when its loads were last offered to the incumbent.
  std::int64_t hazards_offered_ = 0;
};

}  // namespace estiva::heuristics
