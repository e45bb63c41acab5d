#include "heuristics/convert/to_plan.hpp"

#include <algorithm>

#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "core/loading_order.hpp"
#include "heuristics/convert/row_assignment.hpp"
#include "heuristics/rules/shift.hpp"

namespace estiva::heuristics {
namespace {

/// Each box is given the first row of its kind.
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

}  // namespace

TruckLoad truck_of(const Shipment& shipment, const Problem& problem, const Load& load) {
  TruckLoad truck{problem.truck_rows[load.type], {}};
  const Point shift = shift_of(problem, problem.holds[load.type], load.blocks);
  if (load.type >= problem.hold_of_kept(0))
    truck = as_kept(problem.kept[load.type - problem.hold_of_kept(0)]);
  for (const Block& block : load.blocks) add_boxes(problem, block, shift, truck);
  if (truck.kept && !problem.are_kept_aboard && !load.blocks.empty()) {
    order_around_kept(shipment, truck);
    return truck;
  }
  // Block by block is the easier order for cartons, if all of it is within reach.
  const bool is_by_blocks = hazards_apply(shipment.rules) &&
                            truck.boxes.size() > 4 * load.blocks.size() &&
                            find_long_reaches(shipment, truck).empty();
  put_in_loading_order(shipment, is_by_blocks || truck.kept.has_value(), truck);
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
  }
  assign_rows(problem, plan);

  // A kept truck that had no box, and has got none, cannot be in a plan.
  std::erase_if(plan.trucks, [](const TruckLoad& truck) { return truck.boxes.empty(); });
  list_left_boxes(shipment, plan, problem.is_cut_short);
  return plan;
}

}  // namespace estiva::heuristics
