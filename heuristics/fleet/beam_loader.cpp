#include "heuristics/fleet/beam_loader.hpp"

#include <algorithm>

#include "heuristics/fleet/offers.hpp"

namespace estiva::heuristics {

Load BeamLoader::load(std::size_t type, const std::vector<Lot>& offer,
                      std::span<const double> values, const GreedySettings& greedy,
                      double rollouts) {
  if (grouped_in(context_->problem, offer) > 0)
    return load_groups(type, offer, values, greedy, rollouts);
  beam_.start(type, offer, values, greedy);
  if (rollouts > 0 && context_->problem.avoids(HazardKind::reach) && beam_.suits_search_by_stop()) {
    beam_.search_by_stop(rollouts / 2, context_->random);
    rollouts /= 2;
  }
  beam_.search(rollouts);
  return beam_.best();
}

Load BeamLoader::load(std::size_t type, const std::vector<Lot>& offer, double rollouts) {
  GreedySettings greedy = greedy_settings_for(context_->problem, context_->parameters, offer);
  greedy.generation.most = std::min(greedy.generation.most, general_blocks_for(rollouts));
  return load(type, offer, context_->volumes, greedy, rollouts);
}

Load BeamLoader::load_groups(std::size_t type, const std::vector<Lot>& offer,
                             std::span<const double> values, const GreedySettings& greedy,
                             double rollouts) {
  const Problem& problem = context_->problem;
  // Loose boxes can wait for the next truck, so they only fill in around the groups.
  constexpr double kGroupsFirst = 4;
  std::vector<double> raised(values.begin(), values.end());
  for (const Lot& lot : offer) {
    if (problem.kind(lot.kind).is_grouped())
      raised[static_cast<std::size_t>(lot.kind)] *= kGroupsFirst;
  }

  constexpr double kStep = 0.95;
  constexpr double kLeastShare = 0.02;
  Load best{.type = type};
  std::vector<Lot> tried;
  share_ = std::min(1.0, share_ / (kStep * kStep));
  double step = kStep;
  while (share_ > kLeastShare && !context_->budget.is_interrupted()) {
    std::vector<Lot> part = with_groups_within(problem, problem.holds[type], share_, offer);
    if (part != tried) {
      beam_.start(type, part, raised, greedy);
      beam_.search(rollouts / 2);
      Load load = beam_.best();
      const bool has_all = grouped_in(problem, lots_of(load.steps)) == grouped_in(problem, part);
      if (load.volume > best.volume) best = std::move(load);
      if (has_all) return best;
      tried = std::move(part);
    }
    share_ *= step;
    step *= 0.98;
  }
  share_ = 1;
  return best;
}

}  // namespace estiva::heuristics
