#pragma once

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/order_loader.hpp"
#include "heuristics/search/incumbent.hpp"
#include "heuristics/search/method.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

/// Gives whole orders of cartons to cheaper trucks.
class OrderLoading : public Method {
 public:
  OrderLoading(SearchContext& context, Incumbent& incumbent)
      : context_(&context), incumbent_(&incumbent), loader_(context, incumbent.cargo()) {}

  [[nodiscard]] double suitability() const override {
    return loader_.is_exhausted() ? 0 : thresholds::kWallsShare;
  }

  void step() override {
    bool has_gained = false;
    // The incumbent may be from another method or thread.
    if (version_ != incumbent_->version() && !loader_.take_over(incumbent_->best()) &&
        version_ < 0) {
      loader_.load_all();
      has_gained = true;
    } else {
      has_gained = loader_.improve();
    }
    context_->budget.count_iteration();
    if (has_gained) {
      Solution solution = loader_.solution();
      load_more_trucks(*context_, solution);
      incumbent_->offer(std::move(solution));
    }
    version_ = incumbent_->version();
  }

 private:
  SearchContext* context_;
  Incumbent* incumbent_;
  OrderLoader loader_;
  std::int64_t version_ = -1;
};

}  // namespace estiva::heuristics
