#include "heuristics/fleet/repacking.hpp"

#include "heuristics/beam/beam_search.hpp"

namespace estiva::heuristics {

Solution repacked(Workshop& shop, Solution solution, std::span<const double> values) {
  constexpr double kFinishes = 16;
  constexpr Bundling kFewAndLoose{150, 0.9};
  const Problem& problem = shop.problem;
  for (const Load& load : solution.loads) add_lots(solution.left, lots_of(load.steps));
  BeamSearch beam(problem, shop.scans, shop.budget);
  for (Load& load : solution.loads) {
    std::vector<Lot> offer = solution.left;
    std::erase_if(offer, [&](const Lot& lot) {
      return !problem.holds[load.type].takes(problem.kind(lot.kind));
    });
    load = {.type = load.type};
    if (offer.empty()) continue;
    Taste taste = varied(usual_taste(problem, shop.parameters, offer), shop.random);
    taste.bundling = kFewAndLoose;
    beam.start(load.type, offer, values, taste);
    beam.search(kFinishes);
    load = beam.best();
    add_lots(solution.left, lots_of(load.steps), -1);
  }
  return solution;
}

}  // namespace estiva::heuristics
