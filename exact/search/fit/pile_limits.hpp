#pragma once

#include <vector>

#include "exact/search/fit/placement_model.hpp"

namespace estiva::proof {

/// What follows for `max_layers` and `max_load` from which box rests on which. That is all there is
/// to `max_layers`. How a weight is shared out depends on positions too, so for `max_load` it
/// counts only the weights that have no other way down.
class PileLimits {
 public:
  PileLimits(Solver& solver, PlacementModel& model);

  /// Once all literals have values. False if it has refuted them.
  bool check();
  /// For every pair, the true one of "it rests on the other" and "it does not".
  [[nodiscard]] Literals contacts() const;

 private:
  [[nodiscard]] Literal rests(std::size_t upper, std::size_t lower) const {
    return rests_[(upper * model_->bodies().size()) + lower];
  }
  [[nodiscard]] const Box& box(std::size_t body) const { return *model_->bodies()[body].box; }
  bool check_layers();
  bool check_weight_on(BoxSet bearers);

  Solver* solver_;
  const PlacementModel* model_;
  Literals rests_;
  /// The boxes, each after all that rest on it.
  std::vector<std::size_t> highest_first_;
  /// By box: the boxes that it rests on.
  std::vector<BoxSet> under_;
  BoxSet on_obstacles_ = 0;
};

}  // namespace estiva::proof
