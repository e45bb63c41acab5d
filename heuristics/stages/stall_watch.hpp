#pragma once

#include <algorithm>

#include "heuristics/search/incumbent.hpp"
#include "heuristics/settings.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

/// Tells when one thread has gone so long without a gain that more is unlikely. It goes by work, so
/// a slow machine searches as thoroughly as a fast one.
class StallWatch {
 public:
  StallWatch(const Problem& problem, const Settings& settings)
      : patience_(settings.stall_patience / std::min(settings.threads, 2) *
                  std::clamp(thresholds::kStallWorkABox * problem.box_count,
                             thresholds::kLeastStallWork, thresholds::kMostStallWork)) {}

  /// Call it after each step.
  bool has_stalled(const Incumbent& incumbent, const Budget& budget) {
    const auto work = static_cast<double>(budget.work());
    if (std::exchange(gains_, incumbent.gains()) != incumbent.gains()) work_at_gain_ = work;
    return work > std::max(work_at_gain_ + patience_, work_at_gain_ * thresholds::kStallFactor);
  }

 private:
  double patience_;
  std::int64_t gains_ = 0;
  double work_at_gain_ = 0;
};

}  // namespace estiva::heuristics
