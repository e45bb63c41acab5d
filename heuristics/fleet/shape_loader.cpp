#include "heuristics/fleet/shape_loader.hpp"

#include <map>
#include <set>

namespace estiva::heuristics {

Shapes::Shapes(const Problem& problem) {
  const auto precedes = [](const Box* a, const Box* b) { return compare_shapes(*a, *b) < 0; };
  std::map<const Box*, std::size_t, decltype(precedes)> known;
  by_kind.reserve(problem.kinds.size());
  for (const Kind& kind : problem.kinds) {
    const auto [entry, is_new] = known.try_emplace(kind.box, first_kinds.size());
    if (is_new) first_kinds.push_back(by_kind.size());
    by_kind.push_back(entry->second);
  }
}

bool ShapeLoader::suits(const Problem& problem, const std::vector<Lot>& cargo) {
  constexpr std::size_t kFewStops = 8;
  constexpr int kLargeLot = 10;
  constexpr std::size_t kMostKinds = 50'000;
  // Axles are judged leg by leg, and so need the stops before a block is placed.
  if (problem.has_axles || !problem.groups.empty() || !problem.fixed.empty() ||
      problem.kinds.size() > kMostKinds)
    return false;
  std::set<int> ranks;
  for (const Lot& lot : cargo) ranks.insert(problem.kind(lot.kind).rank);
  const double trucks = volume_of(problem, cargo) / problem.holds.front().volume;
  // A truck that takes few stops, or large lots, has enough to choose from stop by stop.
  if (ranks.size() < kFewStops || trucks < 2 || static_cast<double>(ranks.size()) < trucks / 2 ||
      count_of(cargo) > kLargeLot * std::ssize(cargo))
    return false;
  const Shapes shapes(problem);
  std::set<std::size_t> ordered;
  for (const Lot& lot : cargo) ordered.insert(shapes.of(lot.kind));
  return cargo.size() >= 2 * ordered.size();
}

ShapeLoader::ShapeLoader(SearchContext& context)
    : problem_(&context.problem),
      shapes_(context.problem),
      of_shapes_(context.problem),
      beam_(of_shapes_, context.scans, context.budget),
      state_(context.problem, context.scans) {
  of_shapes_.kinds.clear();
  for (const std::size_t kind : shapes_.first_kinds)
    of_shapes_.kinds.emplace_back(context.problem.kinds[kind]).rank = 0;
}

Load ShapeLoader::load(std::size_t type, const std::vector<Lot>& offer,
                       std::span<const double> values, GreedySettings greedy, double rollouts) {
  std::vector<double> shape_values;
  shape_values.reserve(shapes_.first_kinds.size());
  for (const std::size_t kind : shapes_.first_kinds) shape_values.push_back(values[kind]);
  // The assigner takes single blocks, and a large one would use up the stops too soon.
  greedy.generation.least_fill = 2;
  greedy.generation.most_share = 0.05;
  const StopAssigner assigner(*problem_, problem_->holds[type], shapes_.by_kind, offer);
  beam_.use_assigner(assigner);
  beam_.start(type, assigner.shape_offer(), shape_values, greedy);
  beam_.search(rollouts);

  // The beam's load state saw no stops, so the real boxes go through one that does.
  state_.reset(problem_->holds[type]);
  for (const Block& box : assigner.with_stops(beam_.best().blocks)) state_.try_place(box);
  return state_.is_complete() ? load_of(*problem_, type, state_.blocks()) : Load{.type = type};
}

}  // namespace estiva::heuristics
