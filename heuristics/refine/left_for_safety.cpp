#include "heuristics/refine/left_for_safety.hpp"

#include <map>

#include "heuristics/convert/problem_of.hpp"
#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/gap_filling.hpp"
#include "heuristics/methods/all_methods.hpp"

namespace estiva::heuristics {
namespace {

/// The boxes that a short search leaves, if it starts from the solution.
std::vector<Lot> left_under(const Problem& problem, const Bounds& bounds, const Settings& settings,
                            Solution solution) {
  SearchContext context(problem, settings);
  fill_gaps_greedily(context, solution, {}, context.volumes);
  load_more_trucks(context, solution);
  if (solution.left.empty() || context.budget.is_interrupted()) return solution.left;
  Incumbent incumbent(context, bounds, empty_solution(problem).left);
  incumbent.offer(std::move(solution));
  Scheduler scheduler = scheduler_for(context, incumbent);
  while (!incumbent.best().left.empty() && context.budget.work() < Budget::kMostWorkAStep &&
         !context.budget.is_spent() && scheduler.step()) {
  }
  return incumbent.best().left;
}

}  // namespace

void name_safe_as_reason(const Problem& problem, const Bounds& bounds, const Settings& settings,
                         const Solution& solution, Plan& plan) {
  if (problem.avoided.is_empty() || solution.left.empty() || problem.is_cut_short) return;
  const std::vector<Lot> left = left_under(avoiding(problem, {}), bounds, settings, solution);
  if (exact_volume_of(problem, left) >= exact_volume_of(problem, solution.left)) return;
  std::vector<Lot> kept_out = solution.left;
  add_lots(kept_out, left, -1);
  std::map<std::size_t, LeftBoxes*> by_row;
  for (LeftBoxes& boxes : plan.left) by_row[boxes.box] = &boxes;
  for (Lot lot : kept_out) {
    for (const Problem::Row& row : problem.rows_of(lot.kind)) {
      const auto boxes = by_row.find(row.index);
      if (lot.count <= 0 || boxes == by_row.end()) continue;
      const int count =
          static_cast<int>(std::min<std::int64_t>(lot.count, boxes->second->quantity));
      boxes->second->reason = {ReasonCode::no_safe_place, {{"count", count}}};
      lot.count -= count;
    }
  }
}

}  // namespace estiva::heuristics
