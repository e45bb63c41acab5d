#include "heuristics/convert/to_plan.hpp"

#include <algorithm>
#include <map>

#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "core/loading_order.hpp"
#include "core/steps.hpp"
#include "heuristics/convert/row_assignment.hpp"
#include "heuristics/geometry/merging.hpp"
#include "heuristics/rules/shift.hpp"

namespace estiva::heuristics {
namespace {

/// Orders the boxes by their places, or else as they were placed if that is easier to reach.
void put_in_loading_order(const Shipment& shipment, bool prefers_placing_order, TruckLoad& truck) {
  TruckLoad other = truck;
  (prefers_placing_order ? mend_loading_order : sort_into_loading_order)(shipment, truck);
  const std::size_t reaches = find_long_reaches(shipment, truck).size();
  // Kept boxes may be aboard already, so no order is of use that puts others before them.
  if (reaches == 0 || (truck.kept && count_ahead_of_kept(truck) == 0)) return;
  (prefers_placing_order ? sort_into_loading_order : mend_loading_order)(shipment, other);
  if (find_long_reaches(shipment, other).size() < reaches) truck = std::move(other);
}

/// Kept boxes that are not aboard yet take their turn by their places, or else go in last.
void order_around_kept(const Shipment& shipment, TruckLoad& truck) {
  TruckLoad other = truck;
  sort_into_loading_order(shipment, truck);
  const std::size_t reaches = find_long_reaches(shipment, truck).size();
  if (reaches == 0) return;
  std::ranges::stable_partition(other.boxes,
                                [&](const Placement& box) { return !other.keeps(box); });
  mend_loading_order(shipment, other);
  if (find_long_reaches(shipment, other).size() < reaches) truck = std::move(other);
}

/// The truck with its kept boxes and then these blocks, as far as the ranks allow that order.
TruckLoad listed_as(const Problem& problem, const Load& load, std::span<const Block> blocks) {
  TruckLoad truck{problem.truck_rows[load.type], {}};
  const Point shift = shift_of(problem, problem.holds[load.type], load.blocks);
  if (load.type >= problem.hold_of_kept(0))
    truck = as_kept(problem.kept[load.type - problem.hold_of_kept(0)]);
  for (const Block& block : blocks) add_boxes(problem, block, shift, truck);
  // The list's order says in which order the clients come off.
  if (!blocks.empty()) {
    std::ranges::stable_sort(truck.boxes, std::greater{},
                             [&](const Placement& box) { return problem.rank_of_row[box.box]; });
  }
  return truck;
}

/// The blocks in the order that the same rules give to boxes.
std::vector<Block> in_loading_order(const Shipment& shipment, const Problem& problem,
                                    std::vector<Block> blocks) {
  std::ranges::stable_sort(blocks, std::greater{},
                           [&](const Block& it) { return problem.kind(it.kind).rank; });
  TruckLoad outlines;
  std::map<Point, Block> by_corner;
  for (const Block& block : blocks) {
    const auto [low, high] = block.region();
    const Cuboid outline{{low[kX], low[kY], low[kZ]}, {high[kX], high[kY], high[kZ]}};
    outlines.boxes.push_back({problem.rows_of(block.kind).front().index, outline});
    by_corner[outline.low] = block;
  }
  sort_into_loading_order(shipment, outlines);
  std::ranges::transform(outlines.boxes, blocks.begin(),
                         [&](const Placement& it) { return by_corner[it.place.low]; });
  return blocks;
}

/// Takes the boxes block by block, if that is fewer steps and no harder to reach. Blocks can
/// interlock where their boxes do not, so blocks one box deep are tried as well.
void gather_into_steps(const Shipment& shipment, const Problem& problem, const Load& load,
                       TruckLoad& truck) {
  const std::int64_t fewest = std::ssize(lots_of(load.steps));
  std::int64_t steps = count_steps(truck);
  // Walls are placed in the order that a crew follows.
  if (truck.kept || steps == fewest || (load.is_in_walls && steps == count_steps(load.blocks)))
    return;
  const std::size_t reaches = find_long_reaches(shipment, truck).size();
  for (const Cell deepest : {problem.reach + problem.aisle, 0}) {
    const std::vector<Block> blocks =
        in_loading_order(shipment, problem, merged(load.blocks, deepest));
    if (count_steps(blocks) >= steps) return;
    TruckLoad other = listed_as(problem, load, blocks);
    mend_loading_order(shipment, other);
    if (count_steps(other) >= steps || find_long_reaches(shipment, other).size() > reaches)
      continue;
    truck = std::move(other);
    steps = count_steps(truck);
  }
}

}  // namespace

void add_boxes(const Problem& problem, const Block& block, const Point& shift, TruckLoad& truck) {
  const std::size_t row = problem.rows[problem.kind(block.kind).first_row].index;
  Size size{};
  for (const std::size_t axis : kAxes) size[axis] = block.size[axis] * problem.cell;
  for (int i = 0; i < block.count(); ++i) {
    Point low = shift;
    int rest = i;
    for (const std::size_t axis : {kY, kZ, kX}) {
      low[axis] += block.low[axis] * problem.cell + rest % block.copies[axis] * size[axis];
      rest /= block.copies[axis];
    }
    truck.boxes.push_back({row, Cuboid::at(low, size)});
  }
}

TruckLoad truck_of(const Shipment& shipment, const Problem& problem, const Load& load) {
  TruckLoad truck = listed_as(problem, load, load.blocks);
  if (truck.kept && !problem.are_kept_aboard && !load.blocks.empty()) {
    order_around_kept(shipment, truck);
  } else {
    // Block by block is the easier order for cartons, if all of it is within reach.
    const bool is_by_blocks = load.is_in_walls || (hazards_apply(shipment.rules) &&
                                                   truck.boxes.size() > 4 * load.blocks.size() &&
                                                   find_long_reaches(shipment, truck).empty());
    put_in_loading_order(shipment, is_by_blocks || truck.kept.has_value(), truck);
  }
  // The search counted the steps in the order of placing.
  if (shipment.rules.max_steps && count_steps(truck) > *shipment.rules.max_steps)
    return listed_as(problem, load, load.blocks);
  return truck;
}

Plan to_plan(const Shipment& shipment, const Problem& problem, const Solution& solution) {
  std::vector<const Load*> loads;
  loads.reserve(solution.loads.size());
  for (const Load& load : solution.loads) loads.push_back(&load);
  std::ranges::stable_sort(loads, {},
                           [](const Load* load) { return std::pair(load->type, -load->volume); });

  Plan plan;
  for (std::size_t i = 0; i < problem.kept.size(); ++i)
    plan.trucks.push_back(truck_of(shipment, problem, {.type = problem.hold_of_kept(i)}));
  for (const Load* load : loads) {
    TruckLoad& truck = load->type < problem.hold_of_kept(0)
                           ? plan.trucks.emplace_back()
                           : plan.trucks[load->type - problem.hold_of_kept(0)];
    truck = truck_of(shipment, problem, *load);
    gather_into_steps(shipment, problem, *load, truck);
  }
  assign_rows(problem, plan);

  // A kept truck that had no box, and has got none, cannot be in a plan.
  std::erase_if(plan.trucks, [](const TruckLoad& truck) { return truck.boxes.empty(); });
  list_left_boxes(shipment, plan, problem.is_cut_short);
  return plan;
}

}  // namespace estiva::heuristics
