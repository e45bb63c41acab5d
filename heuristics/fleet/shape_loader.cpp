#include "heuristics/fleet/shape_loader.hpp"

#include <map>
#include <set>

namespace estiva::heuristics {

Shapes::Shapes(const Problem& problem) {
  std::map<std::tuple<std::vector<Cells>, bool, bool, Weight, double, int, Window, const void*>,
           std::size_t>
      known;
  by_kind.reserve(problem.kinds.size());
  for (const Kind& kind : problem.kinds) {
    std::vector<Cells> sizes;
    sizes.reserve(kind.poses.size());
    for (const Pose& pose : kind.poses) sizes.push_back(pose.size);
    const auto [entry, is_new] =
        known.try_emplace({std::move(sizes), kind.fragile, kind.stackable, kind.weight,
                           kind.max_load, kind.group, kind.window, kind.trucks.get()},
                          first_kinds.size());
    if (is_new) first_kinds.push_back(by_kind.size());
    by_kind.push_back(entry->second);
  }
}

bool ShapeLoader::suits(const Problem& problem, const std::vector<Lot>& cargo) {
  constexpr std::size_t kFewStops = 8;
  constexpr int kLargeLot = 10;
  constexpr std::size_t kMostKinds = 50'000;
  // Axles are judged leg by leg, and so need the stops before a block is placed.
  if (problem.has_axles || !problem.groups.empty() || problem.kinds.size() > kMostKinds)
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

ShapeLoader::ShapeLoader(Workshop& shop)
    : problem_(&shop.problem),
      shapes_(shop.problem),
      of_shapes_(shop.problem),
      beam_(of_shapes_, shop.scans, shop.budget) {
  of_shapes_.kinds.clear();
  for (const std::size_t kind : shapes_.first_kinds)
    of_shapes_.kinds.emplace_back(shop.problem.kinds[kind]).rank = 0;
}

Load ShapeLoader::load(std::size_t type, const std::vector<Lot>& offer,
                       std::span<const double> values, Taste taste, double finishes) {
  std::vector<double> shape_values;
  shape_values.reserve(shapes_.first_kinds.size());
  for (const std::size_t kind : shapes_.first_kinds) shape_values.push_back(values[kind]);
  // The dealer takes single blocks, and a large one would use up the stops too soon.
  taste.bundling.least_fill = 2;
  taste.bundling.most_share = 0.05;
  const Dealer dealer(*problem_, problem_->holds[type], shapes_.by_kind, offer);
  beam_.deal_with(dealer);
  beam_.start(type, dealer.shape_offer(), shape_values, taste);
  beam_.search(finishes);
  return dealer.with_stops(beam_.best());
}

}  // namespace estiva::heuristics
