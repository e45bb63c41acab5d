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
  Replanning(Refinement& refinement, const Bounds& bounds, const Tolerance& allowed);

  /// Searches for about so much more work. True if it has replaced the solution.
  bool advance(std::int64_t work);

  [[nodiscard]] const Solution& best() const { return incumbent_.best(); }

 private:
  void offer_what_is_valid();
  bool replace_if_better();
  bool replace_in_part();
  bool replace_with(const Solution& solution);

  Refinement* refinement_;
  SearchContext* context_;
  Incumbent incumbent_;
  Scheduler scheduler_;
  /// The work that it has been given and has not yet done. A long turn takes it below zero.
  std::int64_t credit_ = 0;
  /// The incumbent's, when it was last set against the refinement's solution.
  std::int64_t version_ = -1;
  std::int64_t version_taken_from_ = -1;
  /// The hazards of that solution, when its loads were last offered to the incumbent.
  std::int64_t hazards_offered_ = 0;
};

}  // namespace estiva::heuristics
