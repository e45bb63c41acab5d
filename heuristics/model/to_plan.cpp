#include "heuristics/model/to_plan.hpp"

#include <algorithm>

#include "core/loading_order.hpp"
#include "heuristics/rules/axles.hpp"

namespace estiva::heuristics {
namespace {

/// Each box is given the first row of its kind, until assign_rows() has run.
TruckLoad boxes_of(const Problem& problem, const Load& load) {
  TruckLoad truck{problem.truck_rows[load.type], {}};
  const Length shift = AxlesRule::shift_of(problem, problem.holds[load.type], load.blocks);
  for (const Block& block : load.blocks) {
    const std::size_t row = problem.rows[problem.kind(block.kind).first_row].index;
    Size size{};
    for (const std::size_t axis : kAxes) size[axis] = block.size[axis] * problem.cell;
    for (int i = 0; i < block.count(); ++i) {
      Point low{shift, 0, 0};
      int rest = i;
      for (const std::size_t axis : kAxes) {
        low[axis] += block.low[axis] * problem.cell + rest % block.copies[axis] * size[axis];
        rest /= block.copies[axis];
      }
      truck.boxes.push_back({row, Cuboid::at(low, size)});
    }
  }
  return truck;
}

/// Hands out each kind's rows in loading order, so that the copies of a row stay together.
void assign_rows(const Shipment& shipment, const Problem& problem, Plan& plan) {
  std::vector<Problem::Row> rows = problem.rows;
  std::vector<std::size_t> next(shipment.boxes.size());
  for (const Kind& kind : problem.kinds) next[rows[kind.first_row].index] = kind.first_row;
  for (TruckLoad& load : plan.trucks) {
    for (Placement& placement : load.boxes) {
      std::size_t& row = next[placement.box];
      while (rows[row].count == 0) ++row;
      --rows[row].count;
      placement.box = rows[row].index;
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
  for (const TruckLoad& fixed : problem.fixed) plan.trucks.push_back({fixed.type, {}});
  for (const Load* load : loads) {
    TruckLoad& truck = load->type < problem.hold_of_fixed(0)
                           ? plan.trucks.emplace_back()
                           : plan.trucks[load->type - problem.hold_of_fixed(0)];
    truck = boxes_of(problem, *load);
    sort_into_loading_order(shipment, truck);
  }
  assign_rows(shipment, problem, plan);
  for (std::size_t i = 0; i < problem.fixed.size(); ++i) {
    std::ranges::copy(problem.fixed[i].boxes, std::back_inserter(plan.trucks[i].boxes));
    sort_into_loading_order(shipment, plan.trucks[i]);
  }
  list_left_boxes(shipment, plan, problem.is_cut_short);
  return plan;
}

}  // namespace estiva::heuristics
