#include "heuristics/fleet/beam_loader.hpp"

#include <algorithm>

#include "heuristics/fleet/offers.hpp"

namespace estiva::heuristics {

Load BeamLoader::load(std::size_t type, const std::vector<Lot>& offer,
                      std::span<const double> values, const Taste& taste, double finishes) {
  if (grouped_in(shop_->problem, offer) > 0)
    return load_groups(type, offer, values, taste, finishes);
  beam_.start(type, offer, values, taste);
  // A narrow beam gains more from width, and so does any where no rule ties boxes together.
  constexpr double kFewFinishes = 300;
  const bool revises = finishes >= kFewFinishes && shop_->problem.has_rules;
  const double share = revises ? shop_->parameters.revise_share : 0;
  beam_.search((1 - share) * finishes);
  if (share > 0) beam_.revise(share * finishes, shop_->random);
  return beam_.best();
}

Load BeamLoader::load_groups(std::size_t type, const std::vector<Lot>& offer,
                             std::span<const double> values, const Taste& taste, double finishes) {
  const Problem& problem = shop_->problem;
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
  while (share_ > kLeastShare && !shop_->budget.is_interrupted()) {
    std::vector<Lot> part = with_groups_within(problem, problem.holds[type], share_, offer);
    if (part != tried) {
      beam_.start(type, part, raised, taste);
      beam_.search(finishes / 2);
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
