// How the beam loads a truck one stop at a time.
#include "heuristics/beam/beam_search.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

bool BeamSearch::suits_search_by_stop() const {
  const auto stops = static_cast<int>(table_->stages().size());
  return stops > 1 && count_of(table_->offer()) >= thresholds::kBoxesForAWall * stops;
}

bool BeamSearch::search_by_stop(double rollouts, Random& random, double piece_cost) {
  constexpr int kPasses = 4;
  const auto earlier = std::tuple(has_everything_, best_value_, best_);
  const GreedySettings greedy = greedy_;
  greedy_.may_skip = false;
  const std::size_t stages = table_->stages().size();
  // Room counts for half of what fills it, so that no box is left out to save room.
  const double room_cost =
      0.5 * problem_->holds[type_].volume / volume_of(*problem_, table_->offer());
  best_.placed.set_size(0);
  has_everything_ = true;
  for (std::size_t stage = 0; stage < stages && has_everything_ && !budget_->is_spent(); ++stage) {
    const std::size_t prefix = best_.placed.size();
    packer_.end_after(stage);
    costs_ = {.piece = piece_cost, .room = room_cost};
    if (stage + 1 == stages && piece_cost == 0) costs_.reset();
    has_everything_ = false;
    best_value_ = -std::numeric_limits<double>::infinity();
    restart_from_best(greedy_, prefix);
    search(rollouts / 3);
    revise_after(prefix, kPasses, rollouts * 2 / 3, random);
  }
  packer_.end_after(SIZE_MAX);
  costs_.reset();
  greedy_ = greedy;
  const BlockPacker::PartialLoad found = best_;
  std::tie(has_everything_, best_value_, best_) = earlier;
  if (piece_cost > 0) best_value_ = -1;
  packer_.reset(type_, *table_, greedy_);
  packer_.follow(found, found.placed.size());
  roll_out();
  const bool has_all = packer_.has_loaded_all() && packer_.is_complete();
  if (!has_everything_) restart_from_best(greedy_, 0);
  return has_all;
}

}  // namespace estiva::heuristics
