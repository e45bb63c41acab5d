// Ablation: without gathering rows, 10 dock loads make 56 calls for 51. Without gathering stops, 40
// pickings make 248 for 243.
#include "heuristics/refine/break_ties.hpp"

#include <numeric>

#include "heuristics/fleet/tie_breaks.hpp"
#include "heuristics/fleet/wall_loader.hpp"
#include "heuristics/methods/mix_search.hpp"
#include "heuristics/refine/arrangement.hpp"
#include "heuristics/refine/fewer_steps.hpp"
#include "heuristics/refine/resplitting.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

void gather_rows(Refinement& refinement, double effort) {
  constexpr double kRollouts = 48;
  constexpr int kTriesAPair = 24;
  constexpr double kShareOfPatience = 0.12;
  int boxes = 0;
  for (const Load& load : refinement.solution().loads) boxes += count_of(lots_of(load.steps));
  const std::int64_t last_work =
      refinement.work() + std::llround(effort * kShareOfPatience * patience_for(boxes));
  const auto is_over = [&] {
    return refinement.work() >= last_work || refinement.is_interrupted();
  };
  for (int tries = 0; tries < kTriesAPair && !is_over(); ++tries) {
    for (const auto& [first, second] : trucks_sharing_a_stop(refinement)) {
      if (is_over()) return;
      resplit(refinement, first, second,
              refinement.hazards_in(first).tolerance.with(refinement.hazards_in(second).tolerance),
              kRollouts);
    }
  }
}

}  // namespace

void break_ties_between_trucks(SearchContext& context, Incumbent& incumbent) {
  Budget& budget = context.budget;
  const std::int64_t last_iteration = budget.last_iteration();
  const int iterations = context.parameters.tie_break_iterations;
  const auto allow_more = [&] { budget.end_at_iteration(budget.iterations() + iterations); };
  const auto improve = [&](auto tie_break) {
    if (budget.is_interrupted()) return;
    allow_more();
    Solution solution = incumbent.best();
    tie_break(solution);
    incumbent.offer(std::move(solution));
  };
  // Once the price is proven, the only mixes left are those with smaller trucks at that price.
  allow_more();
  MixSearch smaller_mixes(context, incumbent, 1);
  while (incumbent.is_proven() && incumbent.best().left.empty() && !budget.is_spent() &&
         !std::ranges::all_of(incumbent.best().loads, &Load::is_in_walls) &&
         smaller_mixes.suitability() > 0)
    smaller_mixes.step();
  improve(
      [&](Solution& it) { downsize_trucks(context, it, 4 * context.parameters.run_iterations); });
  improve([&](Solution& it) { gather_stops(context, it); });
  budget.end_at_iteration(last_iteration);
}

std::optional<Solution> arrange_loads(Refinement& refinement) {
  const double effort = static_cast<double>(refinement.settings().parameters.tie_break_iterations) /
                        Parameters{}.tie_break_iterations;
  if (effort == 0 || !refinement.note_hazards()) return std::nullopt;
  // Cartons in walls are loaded in the order of their rows, which keeps those together anyway.
  if (refinement.trucks() > 1 &&
      !suits_walls(refinement.problem(), 0, cargo_of(refinement.solution()),
                   thresholds::kBoxesBestInWalls))
    gather_rows(refinement, effort);
  std::optional<Solution> simpler = replan_in_walls(refinement);
  const std::vector<bool> is_settled = rebuild_in_walls(refinement, effort);
  // The emptiest trucks have the most to gain, and go first in case the work runs out.
  std::vector<std::size_t> trucks(refinement.trucks());
  std::iota(trucks.begin(), trucks.end(), 0);
  std::ranges::stable_sort(trucks, {}, [&](std::size_t truck) {
    const Load& load = refinement.load(truck);
    return load.volume / refinement.problem().holds[load.type].volume;
  });
  const double last_work =
      static_cast<double>(refinement.work()) + effort * thresholds::kMostArranging;
  for (const std::size_t truck : trucks) {
    if (!is_settled[truck] && static_cast<double>(refinement.work()) < last_work)
      arrange(refinement, truck, effort);
  }
  return simpler;
}

}  // namespace estiva::heuristics
