#include "heuristics/fleet/repacking.hpp"

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/fleet/offers.hpp"

namespace estiva::heuristics {

Solution repacked(Workshop& shop, Solution solution, std::span<const double> values) {
  constexpr double kFinishes = 16;
  constexpr Bundling kFewAndLoose{150, 0.9};
  const Problem& problem = shop.problem;
  for (const Load& load : solution.loads) add_lots(solution.left, lots_of(load.steps));
  BeamLoader beam(shop);
  for (Load& load : solution.loads) {
    std::vector<Lot> offer = solution.left;
    std::erase_if(offer, [&](const Lot& lot) {
      return !problem.holds[load.type].takes(problem.kind(lot.kind));
    });
    load = {.type = load.type};
    if (offer.empty()) continue;
    if (problem.has_dates)
      keep_for_day(problem, problem.kind(shop.random.pick(offer).kind).window.due, offer);
    Taste taste = varied(usual_taste(problem, shop.parameters, offer), shop.random);
    taste.bundling = kFewAndLoose;
    load = beam.load(load.type, offer, values, taste, kFinishes);
    add_lots(solution.left, lots_of(load.steps), -1);
  }
  return solution;
}

void repack_emptiest(Workshop& shop, Solution& solution, std::span<const double> values) {
  if (solution.left.empty() || solution.loads.empty()) return;
  Load& emptiest = *std::ranges::min_element(solution.loads, {}, &Load::volume);
  if (emptiest.volume + volume_of(shop.problem, solution.left) >
      shop.problem.holds[emptiest.type].volume)
    return;
  Solution fresh = repacked(shop, {{emptiest}, solution.left}, values);
  if (fresh.loads.front().volume <= emptiest.volume) return;
  emptiest = std::move(fresh.loads.front());
  solution.left = std::move(fresh.left);
}

}  // namespace estiva::heuristics
