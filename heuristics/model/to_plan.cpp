#include "heuristics/model/to_plan.hpp"

#include <algorithm>
#include <tuple>

#include "core/loading_order.hpp"
#include "heuristics/kernel/balance.hpp"

namespace estiva::heuristics {
namespace {

/// How far the load must move towards the door for its axles: about the least that will do, rounded
/// up to a length that a loader can measure where there is room for that.
Length shift_of(const Problem& problem, const Load& load) {
  const Hold& hold = problem.holds[load.type];
  if (!hold.axles) return 0;
  Balance balance;
  for (const Block& block : load.blocks) balance.add(problem.kind(block.kind), block);
  const std::optional<Balance::Shifts> shifts =
      balance.shifts(hold, problem.cell, Balance::kFinalSlack);
  if (!shifts) return 0;  // For the checker to reject.
  Length step = 1;
  constexpr Length kLeastSteps = 500;
  while (10 * step * kLeastSteps <= hold.size[kX] * problem.cell) step *= 10;
  if (shifts->least % problem.cell == 0) return shifts->least;
  for (;; step /= 10) {
    const Length rounded = shifts->least + (step - shifts->least % step) % step;
    if (rounded <= shifts->most) return rounded;
  }
}

/// Each box stands for the first row of its kind, until the rows are dealt out.
void add_boxes(const Problem& problem, const Block& block, TruckLoad& load) {
  const std::size_t row = problem.rows[problem.kind(block.kind).first_row];
  Size size{};
  for (const std::size_t axis : kAxes) size[axis] = block.size[axis] * problem.cell;
  for (int i = 0; i < block.count(); ++i) {
    Point low{};
    int rest = i;
    for (const std::size_t axis : kAxes) {
      low[axis] = block.low[axis] * problem.cell + rest % block.copies[axis] * size[axis];
      rest /= block.copies[axis];
    }
    load.boxes.push_back({row, Cuboid::at(low, size)});
  }
}

/// Deals each kind's rows out in loading order, so that the copies of a row stay together.
void assign_rows(const Shipment& shipment, const Problem& problem, Plan& plan) {
  std::vector<std::int64_t> left;
  left.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes) left.push_back(box.quantity);
  std::vector<std::size_t> next(shipment.boxes.size());
  for (const Kind& kind : problem.kinds) next[problem.rows[kind.first_row]] = kind.first_row;
  for (TruckLoad& load : plan.trucks) {
    for (Placement& placement : load.boxes) {
      std::size_t& position = next[placement.box];
      placement.box = problem.rows[position];
      if (--left[placement.box] == 0) ++position;
    }
  }
}

}  // namespace

Plan to_plan(const Shipment& shipment, const Problem& problem, const Solution& solution) {
  std::vector<const Load*> loads;
  loads.reserve(solution.loads.size());
  for (const Load& load : solution.loads) loads.push_back(&load);
  std::ranges::stable_sort(loads, {},
                           [](const Load* load) { return std::pair(load->type, -load->volume); });

  Plan plan;
  for (const Load* load : loads) {
    TruckLoad& truck = plan.trucks.emplace_back();
    truck.type = problem.truck_rows[load->type];
    for (const Block& block : load->blocks) add_boxes(problem, block, truck);
    const Length shift = shift_of(problem, *load);
    for (Placement& box : truck.boxes) {
      box.place.low[kX] += shift;
      box.place.high[kX] += shift;
    }
    sort_into_loading_order(shipment, truck);
  }
  assign_rows(shipment, problem, plan);
  list_left_boxes(shipment, plan,
                  problem.is_cut_short ? "the time limit is too short for so many boxes" : "");
  return plan;
}

}  // namespace estiva::heuristics
