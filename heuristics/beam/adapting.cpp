// How the beam chooses its greedy settings for a truck: it tries a few, with one rollout each.
#include "heuristics/beam/beam_search.hpp"

namespace estiva::heuristics {

bool BeamSearch::try_settings(const GreedySettings& greedy) {
  if (has_everything_ || budget_->is_interrupted()) return false;
  packer_.reset(type_, *table_, greedy);
  const Rollout rollout = roll_out();
  if (rollout.value <= root_.rollout.value && !has_everything_) return false;
  root_.rollout = rollout;
  greedy_ = greedy;
  was_held_back_ |= packer_.was_held_back();
  return true;
}

/// The first rollout overlooked no refusal, so that there is a valid load. These count on later
/// blocks for neighbours and for balance, and lay a heavy load low to spread it along the floor.
void BeamSearch::adapt_to_hazards() {
  for (const double spare : {0.5, 1.25}) {
    GreedySettings greedy = greedy_;
    greedy.spare_for_open_sides = spare;
    if (problem_->avoids(HazardKind::fall)) try_settings(greedy);
  }
  if (!problem_->needs_balance) return;
  GreedySettings greedy = greedy_;
  greedy.defers_balance = true;
  try_settings(greedy);
  if (has_everything_ || packer_.is_complete()) return;
  was_held_back_ = true;
  Cell tallest = 0;
  for (const Lot& lot : table_->offer()) {
    const auto height = [](const Orientation& it) { return it.size[kZ]; };
    tallest = std::max(tallest,
                       height(std::ranges::min(problem_->kind(lot.kind).orientations, {}, height)));
  }
  const Cell roof = std::min(greedy.height, problem_->holds[type_].size[kZ]);
  for (const double share : {0.92, 0.84, 0.75, 0.65, 0.55, 0.45, 0.35, 0.25, 0.15}) {
    greedy.height = std::max(tallest, static_cast<Cell>(share * roof));
    try_settings(greedy);
    if (greedy.height == tallest) break;
  }
}

/// Where weight keeps boxes out, these put fewer weak boxes low down, or keep heavy boxes from the
/// front, from the door, or out of the truck.
void BeamSearch::adapt_to_weight() {
  for (const double share : {0.55, 0.35, 0.2, 0.08}) {
    GreedySettings greedy = greedy_;
    greedy.most_wasted_height = share;
    if (problem_->has_max_load) try_settings(greedy);
  }
  constexpr auto kAversions = std::to_array<std::array<double, 2>>(
      {{2, 0}, {5, 0}, {12, 0}, {0, 2}, {0, 6}, {2, 2}, {5, 2}, {6, 6}, {12, 5}});
  const bool needs_balance = problem_->holds[type_].axles || problem_->avoids(HazardKind::trim);
  for (const std::array<double, 2>& aversion : kAversions) {
    const bool prefers_light = std::ranges::min(aversion) > 0;
    GreedySettings greedy = greedy_;
    greedy.density_aversion = aversion;
    if (was_held_back_ && (prefers_light ? greedy.may_prefer_light : needs_balance))
      try_settings(greedy);
  }
}

}  // namespace estiva::heuristics
