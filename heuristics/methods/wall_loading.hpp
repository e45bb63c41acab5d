#pragma once

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/wall_loader.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

/// Loads all the trucks in walls again and again, each time with more effort while time allows.
class WallLoading : public Method {
 public:
  WallLoading(SearchContext& context, Incumbent& incumbent)
      : context_(&context),
        incumbent_(&incumbent),
        effort_(2 * WallLoader::first_effort(context, count_of(incumbent.cargo()))) {}

  [[nodiscard]] double suitability() const override { return thresholds::kWallsShare; }

  void step() override {
    Budget& budget = context_->budget;
    const Clock::time_point begun = Clock::now();
    Solution solution = WallLoader(*context_, {effort_, 0.6 + 0.8 * context_->random.fraction()})
                            .load_fleet(incumbent_->cargo());
    budget.count_iteration();
    load_more_trucks(*context_, solution);
    incumbent_->offer(std::move(solution));
    const double seconds = std::chrono::duration<double>(Clock::now() - begun).count();
    const double affordable = thresholds::kLongestRound * budget.seconds_left() / seconds;
    effort_ = std::clamp(effort_ * std::min(2.0, affordable), 1.0, thresholds::kMostWallEffort);
  }

 private:
  SearchContext* context_;
  Incumbent* incumbent_;
  double effort_;
};

}  // namespace estiva::heuristics
