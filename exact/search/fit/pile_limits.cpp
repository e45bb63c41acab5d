#include "exact/search/fit/pile_limits.hpp"

#include <algorithm>
#include <numeric>

namespace estiva::proof {

PileLimits::PileLimits(Solver& solver, PlacementModel& model)
    : solver_(&solver),
      model_(&model),
      highest_first_(model.box_count()),
      under_(model.box_count()) {
  std::iota(highest_first_.begin(), highest_first_.end(), 0);
  for (std::size_t upper = 0; upper < model.box_count(); ++upper) {
    for (std::size_t lower = 0; lower < model.bodies().size(); ++lower)
      rests_.push_back(lower == upper ? kFalse : model.rests_on(upper, lower));
  }
}

Literals PileLimits::contacts() const {
  Literals literals;
  for (const Literal literal : rests_)
    literals.push_back(solver_->is_true(literal) ? literal : ~literal);
  return literals;
}

bool PileLimits::check() {
  const std::size_t boxes = model_->box_count();
  std::ranges::stable_sort(highest_first_, {}, [&](std::size_t body) {
    return -model_->graph(kZ).lowest(model_->bodies()[body].low[kZ]);
  });
  on_obstacles_ = 0;
  for (std::size_t upper = 0; upper < boxes; ++upper) {
    under_[upper] = 0;
    for (std::size_t lower = 0; lower < model_->bodies().size(); ++lower) {
      if (!solver_->is_true(rests(upper, lower))) continue;
      if (lower < boxes) {
        under_[upper] |= only(lower);
      } else {
        on_obstacles_ |= only(upper);
      }
    }
  }
  return check_layers() && std::ranges::all_of(highest_first_, [&](std::size_t body) {
           return check_weight_on(only(body)) && check_weight_on(under_[body]);
         });
}

bool PileLimits::check_layers() {
  std::vector<std::int64_t> layers(under_.size(), 1);
  std::vector<std::size_t> next_up(under_.size());
  for (const std::size_t body : highest_first_) {
    if (const std::int64_t most = box(body).max_layers.value_or(INT64_MAX); layers[body] > most) {
      Literals pile;
      for (std::size_t lower = body; std::ssize(pile) < most; lower = next_up[lower])
        pile.push_back(rests(next_up[lower], lower));
      return solver_->refute(pile);
    }
    for (const std::size_t lower : boxes_in(under_[body])) {
      if (layers[lower] > layers[body]) continue;
      layers[lower] = layers[body] + 1;
      next_up[lower] = body;
    }
  }
  return true;
}

/// A box that rests only on the bearers, or on boxes that do, passes all its weight to them.
bool PileLimits::check_weight_on(BoxSet bearers) {
  double room = 0;
  for (const std::size_t body : boxes_in(bearers)) {
    const std::optional<Weight>& most = box(body).max_load;
    if (!most) return true;
    room += most->approximate() * (1 + 2 * kWeightSlack);
  }
  BoxSet pile = bearers;
  for (auto body = highest_first_.rbegin(); body != highest_first_.rend() && room >= 0; ++body) {
    if (has(pile | on_obstacles_, *body) || under_[*body] == 0 || !is_within(under_[*body], pile))
      continue;
    pile |= only(*body);
    room -= box(*body).weight.approximate();
  }
  if (room >= 0) return true;
  Literals causes;
  for (const std::size_t upper : boxes_in(pile & ~bearers)) {
    causes.push_back(rests(upper, first_of(under_[upper])));
    for (std::size_t lower = 0; lower < model_->bodies().size(); ++lower) {
      if (lower >= under_.size() || !has(pile, lower)) causes.push_back(~rests(upper, lower));
    }
  }
  return solver_->refute(causes);
}

}  // namespace estiva::proof
