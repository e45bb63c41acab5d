// Ablation: without this method, 28 runs on multi-drop loads are 1.3 points less full at 0.7 s and
// 0.1 at 2 s, and 5 industrial days take 82 trucks for 81.
#include "heuristics/methods/truck_elimination.hpp"

#include <algorithm>

#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

double TruckElimination::suitability() const {
  const Solution& best = incumbent_->best();
  const bool is_waiting = version_ == incumbent_->version() && context_->budget.work() < retry_at_;
  const bool has_a_large_load = std::ranges::any_of(
      best.loads, [](const Load& load) { return load.blocks.size() > thresholds::kManyBlocks; });
  return is_waiting || !has_a_large_load ? 0 : share_;
}

void TruckElimination::step() {
  if (!search_ || version_ != incumbent_->version()) restart();
  const double left_before = search_->least_left_volume();
  search_->advance();
  const bool may_leave_boxes = !incumbent_->best().left.empty();
  if (search_->least_left_volume() < left_before &&
      (may_leave_boxes || search_->fullest().left.empty()))
    incumbent_->offer(search_->fullest());
  if (!search_->is_over()) {
    version_ = incumbent_->version();
    return;
  }
  search_.reset();
  retry_at_ = context_->budget.work() * 3 / 2;
}

void TruckElimination::restart() {
  Solution solution = incumbent_->best();
  if (solution.left.empty()) {
    const auto emptiest = std::ranges::min_element(solution.loads, {}, &Load::volume);
    solution.left = lots_of(emptiest->steps);
    solution.loads.erase(emptiest);
  }
  search_ = std::make_unique<RuinAndRecreate>(*context_, std::move(solution));
  version_ = incumbent_->version();
  retry_at_ = 0;
}

}  // namespace estiva::heuristics
