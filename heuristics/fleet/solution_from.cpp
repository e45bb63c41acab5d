#include "heuristics/fleet/solution_from.hpp"

#include <algorithm>
#include <unordered_map>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/geometry/merging.hpp"

namespace estiva::heuristics {
namespace {

/// One for each box that must go and is not kept. None if a box lies off the grid, once any shift
/// is undone.
std::optional<std::vector<Block>> blocks_of(const Problem& problem, const TruckLoad& truck,
                                            const Hold& hold,
                                            const std::unordered_map<std::size_t, int>& kinds) {
  Point shift{};
  for (const std::size_t axis : {kX, kY}) {
    if (hold.obstacles.empty() && hold.kept.empty())
      shift[axis] = std::ranges::min(truck.boxes, {}, [&](const Placement& it) {
                      return it.place.low[axis];
                    }).place.low[axis];
  }
  std::vector<Block> blocks;
  for (const Placement& box : truck.boxes) {
    const Cuboid& place = box.place;
    const auto kind = kinds.find(box.box);
    if (kind == kinds.end() || truck.keeps(box)) continue;
    Block& block = blocks.emplace_back(Block{kind->second});
    for (const std::size_t axis : kAxes) {
      if ((place.low[axis] - shift[axis]) % problem.cell != 0) return std::nullopt;
      block.low[axis] = static_cast<Cell>((place.low[axis] - shift[axis]) / problem.cell);
      block.size[axis] = static_cast<Cell>(place.size()[axis] / problem.cell);
    }
  }
  return blocks;
}

}  // namespace

Solution solution_from(SearchContext& context, const Plan& plan) {
  const Problem& problem = context.problem;
  Solution solution = empty_solution(problem);
  std::unordered_map<std::size_t, int> kinds;
  for (const Lot& lot : solution.left) {
    for (const Problem::Row& row : problem.rows_of(lot.kind)) kinds[row.index] = lot.kind;
  }
  std::size_t kept = 0;
  for (const TruckLoad& truck : plan.trucks) {
    if (problem.is_cut_short || context.budget.is_interrupted()) break;
    const std::size_t type =
        truck.kept && kept < problem.kept.size()
            ? problem.hold_of_kept(kept++)
            : static_cast<std::size_t>(std::ranges::find(problem.truck_rows, truck.type) -
                                       problem.truck_rows.begin());
    const std::optional<std::vector<Block>> blocks =
        blocks_of(problem, truck, problem.holds[type], kinds);
    if (!blocks || blocks->empty()) continue;
    // Under `safe` the order of placing counts, and merging loses it.
    Load load = load_of(problem, type, merged(*blocks));
    if (!context.is_valid(load)) load = load_of(problem, type, *blocks);
    if (!context.is_valid(load)) continue;
    add_lots(solution.left, lots_of(load.steps), -1);
    solution.loads.push_back(std::move(load));
  }
  load_more_trucks(context, solution);
  return solution;
}

}  // namespace estiva::heuristics
