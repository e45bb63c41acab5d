#pragma once

#include <memory>

#include "heuristics/fleet/ruin_and_recreate.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Empties the incumbent's least full truck, and works its boxes into the others by ruin and
/// recreate. If the incumbent leaves boxes behind, it works those in instead. It suits loads of
/// many blocks, which the tabu search cannot change without undoing them.
class TruckElimination : public Method {
 public:
  TruckElimination(SearchContext& context, Incumbent& incumbent, double share)
      : context_(&context), incumbent_(&incumbent), share_(share) {}

  [[nodiscard]] double suitability() const override;
  void step() override;

 private:
  void restart();

  SearchContext* context_;
  Incumbent* incumbent_;
  double share_;
  /// Null before the first step, and once it has stalled.
  std::unique_ptr<RuinAndRecreate> search_;
  /// The version of the incumbent that the search started from, or last gave.
  std::int64_t version_ = -1;
  /// After a stall it waits for a new incumbent, or until the thread has done this much work.
  std::int64_t retry_at_ = 0;
};

}  // namespace estiva::heuristics
