#include "heuristics/model/solution.hpp"

#include <algorithm>

namespace estiva::heuristics {

Money freight_of(const Problem& problem, const Load& load) {
  const TruckType& truck = problem.trucks[load.type];
  if (truck.stop_cost == Money{}) return truck.cost;
  const std::vector<int>& paid = problem.holds[load.type].fixed_stops;
  const std::int64_t others = std::ranges::count_if(
      stops_of(problem, load), [&](int stop) { return !std::ranges::binary_search(paid, stop); });
  return trip_freight(truck, paid.empty() ? others : others + 1);
}

Score score_of(const Problem& problem, Objective objective, const Solution& solution) {
  Score score{.left = exact_volume_of(problem, solution.left)};
  std::vector<Volume> cargo(problem.trucks.size());
  for (const Load& load : solution.loads) {
    for (const Step& step : load.steps) {
      cargo[load.type] += problem.kind(step.kind).exact_volume * step.count;
    }
    score.stops += std::ssize(stops_of(problem, load));
    score.coordinates += coordinate_sum(load);
    score.price += freight_of(problem, load);
  }
  const Mix mix = mix_of(problem, solution.loads);
  if (objective != Objective::freight)
    score.price = price_of(objective, problem.trucks, mix, cargo);
  score.holds = hold_volume_of(problem.trucks, mix);
  return score;
}

Mix mix_of(const Problem& problem, const std::vector<Load>& loads) {
  Mix mix(problem.trucks.size());
  for (const Load& load : loads) ++mix[load.type];
  return mix;
}

Mix spare_stock(const Problem& problem, const std::vector<Load>& loads) {
  Mix spare = mix_of(problem, loads);
  for (std::size_t type = 0; type < spare.size(); ++type) {
    spare[type] = stock_of(problem.trucks[type]) - spare[type];
  }
  return spare;
}

std::vector<int> stops_of(const Problem& problem, const Load& load) {
  std::vector<int> stops;
  stops.reserve(load.steps.size());
  for (const Step& step : load.steps) stops.push_back(problem.kind(step.kind).stop);
  std::ranges::sort(stops);
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

Solution empty_solution(const Problem& problem) {
  Solution solution;
  solution.left.reserve(problem.kinds.size());
  for (int kind = 0; kind < std::ssize(problem.kinds); ++kind) {
    if (const int count = problem.kind(kind).count; count > 0)
      solution.left.push_back({kind, count});
  }
  return solution;
}

}  // namespace estiva::heuristics
