#include "heuristics/fleet/reloading.hpp"

#include "heuristics/fleet/wall_loader.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

/// Making general blocks is not counted step by step.
constexpr std::int64_t kWorkAStart = 300;
constexpr double kEasyRollouts = 32;

GreedySettings settings_to_reload(SearchContext& context, const std::vector<Lot>& lots,
                                  double rollouts) {
  GreedySettings greedy = greedy_settings_for(context.problem, context.parameters, lots);
  greedy.cohesion = context.parameters.cohesion;
  greedy.may_skip = false;
  greedy.generation.most = std::min(greedy.generation.most, general_blocks_for(rollouts));
  context.budget.count_work(kWorkAStart);
  return greedy;
}

}  // namespace

bool is_heavy(const Problem& problem, const Load& load) {
  Weight weight;
  for (const Block& block : load.blocks) weight += problem.kind(block.kind).weight * block.count();
  return weight.ticks > problem.holds[load.type].payload.ticks / 4;
}

Cell height_to_keep(const Problem& problem, const Load& load) {
  const Cell top = top_of(load);
  const bool lies_low = top < problem.holds[load.type].size[kZ] / 3 * 2;
  return problem.needs_balance && is_heavy(problem, load) && lies_low ? top : INT32_MAX;
}

std::optional<Load> reloaded(SearchContext& context, std::size_t type, const Sequence& steps,
                             double rollouts) {
  const std::vector<Lot> lots = lots_of(steps);
  if (context.budget.is_spent() || !context.may_fit(type, lots)) return std::nullopt;
  if (context.algorithm != Algorithm::tabu && is_best_in_walls(context.problem, type, lots)) {
    WallLoader walls(context, {std::max(thresholds::kFirstWallEffort, rollouts / 4),
                               0.6 + 0.8 * context.random.fraction()});
    if (std::optional<Load> load = walls.load_all(type, lots)) return load;
  }
  if (context.algorithm != Algorithm::tabu) {
    GreedySettings greedy = settings_to_reload(context, lots, rollouts);
    if (rollouts > 0) {
      greedy = strongly_perturbed(perturbed(greedy, context.random), context.random);
      // The longer the tries, the tighter the load, and the less it can spare for keeping rows
      // together.
      greedy.cohesion = std::pow(greedy.cohesion, std::min(1.0, kEasyRollouts / rollouts));
    }
    BeamSearch beam(context.problem, context.scans, context.budget);
    beam.start(type, lots, context.volumes, greedy);
    if (rollouts > 0 && greedy.walls && beam.suits_search_by_stop() && !beam.has_everything()) {
      beam.search_by_stop(rollouts, context.random);
    } else {
      beam.search(rollouts / 2);
    }
    if (rollouts > 0) beam.revise(rollouts / 2, context.random);
    if (beam.has_everything() && lots_of(beam.best().steps) == lots) return beam.best();
  }
  const bool suits_tabu = context.algorithm == Algorithm::automatic
                              ? count_of(lots) < 2 * thresholds::kFewBoxesATruck
                              : context.algorithm == Algorithm::tabu;
  return suits_tabu ? context.fit(type, steps, static_cast<int>(rollouts)) : std::nullopt;
}

std::optional<Load> rearranged(SearchContext& context, const Load& load, Cell length,
                               const BeamSearch::TieCosts& costs, double rollouts) {
  const std::vector<Lot> lots = lots_of(load.steps);
  if (context.budget.is_spent() || context.algorithm == Algorithm::tabu) return std::nullopt;
  GreedySettings greedy = settings_to_reload(context, lots, rollouts);
  if (costs.piece == 0) greedy.cohesion = 1;
  greedy.length = length;
  greedy.height = height_to_keep(context.problem, load);
  BeamSearch beam(context.problem, context.scans, context.budget);
  beam.start(load.type, lots, context.volumes, greedy);
  if (costs.piece > 0 && greedy.walls && beam.suits_search_by_stop()) {
    // The dearer a piece, the more room the load takes, so the cost falls until all fits.
    constexpr int kTries = 3;
    for (int i = 0; i < kTries; ++i) {
      if (beam.search_by_stop(rollouts / 2, context.random, costs.piece / (1 + 2 * i * i))) break;
    }
    rollouts /= 2;
  }
  beam.arrange(costs, rollouts, context.random);
  if (!beam.has_everything() || lots_of(beam.best().steps) != lots) return std::nullopt;
  return beam.best();
}

}  // namespace estiva::heuristics
