#pragma once

#include "heuristics/fleet/exchange.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"

namespace estiva::heuristics {

/// Under the unused-space objective, moves cargo into the trucks whose empty space costs most.
class CargoShifting : public Method {
 public:
  CargoShifting(SearchContext& context, Incumbent& incumbent, double share)
      : context_(&context), incumbent_(&incumbent), share_(share) {}

  [[nodiscard]] double suitability() const override {
    return incumbent_->could_cost_less_in_its_trucks() ? share_ : 0;
  }

  void step() override {
    constexpr int kTriesAStep = 8;
    Solution shifted = incumbent_->best();
    for (int i = 0; i < kTriesAStep; ++i) fill_dearer_space(*context_, shifted);
    // A try that fails at once is an iteration too, and must not look free to the scheduler.
    constexpr std::int64_t kLeastWork = 400;
    context_->budget.count_work(kLeastWork);
    incumbent_->offer(std::move(shifted));
  }

 private:
  SearchContext* context_;
  Incumbent* incumbent_;
  double share_;
};

}  // namespace estiva::heuristics
