// Ablation: without loading by shape, 5 industrial days take 84 trucks for 81.
#include "heuristics/fleet/shape_loader.hpp"

#include <set>

#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

bool ShapeLoader::suits(SearchContext& context, const std::vector<Lot>& cargo) {
  const Problem& problem = context.problem;
  // These need to know a block's stops before it is placed.
  if (problem.has_axles || !problem.avoided.is_empty() || !problem.groups.empty() ||
      !problem.kept.empty() || problem.minds_stops ||
      problem.kinds.size() > thresholds::kMostKindsByShape)
    return false;
  std::set<int> ranks;
  for (const Lot& lot : cargo) ranks.insert(problem.kind(lot.kind).rank);
  const double trucks = volume_of(problem, cargo) / problem.holds.front().volume;
  // A truck that takes few stops, or large lots, has enough to choose from stop by stop.
  if (ranks.size() < thresholds::kLeastStopsByShape || trucks < 2 ||
      static_cast<double>(ranks.size()) < trucks / 2 ||
      count_of(cargo) > thresholds::kLargestLotByShape * std::ssize(cargo))
    return false;
  const Shapes& shapes = context.shapes();
  std::set<std::size_t> ordered;
  for (const Lot& lot : cargo) ordered.insert(shapes.of(lot.kind));
  return cargo.size() >= 2 * ordered.size();
}

ShapeLoader::ShapeLoader(SearchContext& context)
    : problem_(&context.problem),
      shapes_(&context.shapes()),
      of_shapes_(context.problem),
      beam_(of_shapes_, context.scans, context.budget),
      state_(context.problem, context.scans) {
  of_shapes_.kinds.clear();
  for (const std::size_t kind : shapes_->first_kinds)
    of_shapes_.kinds.emplace_back(context.problem.kinds[kind]).rank = 0;
}

Load ShapeLoader::load(std::size_t type, const std::vector<Lot>& offer,
                       std::span<const double> values, GreedySettings greedy, double rollouts) {
  std::vector<double> shape_values;
  shape_values.reserve(shapes_->first_kinds.size());
  for (const std::size_t kind : shapes_->first_kinds) shape_values.push_back(values[kind]);
  // The assigner takes single blocks, and a large one would use up the stops too soon.
  greedy.generation.least_fill = 2;
  greedy.generation.most_share = 0.05;
  const StopAssigner assigner(*problem_, problem_->holds[type], shapes_->by_kind, offer);
  beam_.use_assigner(assigner);
  beam_.start(type, assigner.shape_offer(), shape_values, greedy);
  beam_.search(rollouts);

  // The beam's load state saw no stops, so the real boxes go through one that does.
  state_.reset(problem_->holds[type]);
  for (const Block& box : assigner.with_stops(beam_.best().blocks)) state_.try_place(box);
  return state_.is_complete() ? load_of(*problem_, type, state_.blocks()) : Load{.type = type};
}

}  // namespace estiva::heuristics
