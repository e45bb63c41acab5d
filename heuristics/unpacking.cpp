#include "heuristics/unpacking.hpp"

#include <algorithm>
#include <tuple>

#include "core/loading_order.hpp"

namespace estiva::heuristics {
namespace {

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
/// Returns how many of each row are left.
std::vector<std::int64_t> deal_rows(const Shipment& shipment, const Problem& problem, Plan& plan) {
  std::vector<std::int64_t> left;
  left.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes) left.push_back(box.quantity);
  std::vector<std::size_t> next(shipment.boxes.size());
  for (const Kind& kind : problem.kinds) next[problem.rows[kind.first_row]] = kind.first_row;
  for (TruckLoad& load : plan.trucks) {
    for (Placement& placement : load.boxes) {
      std::size_t& turn = next[placement.box];
      placement.box = problem.rows[turn];
      if (--left[placement.box] == 0) ++turn;
    }
  }
  return left;
}

std::string why_left(const Shipment& shipment, const Box& box, const Mix& used) {
  if (!can_travel(shipment, box)) return why_it_cannot_travel(shipment, box);
  for (std::size_t type = 0; type < used.size(); ++type) {
    const TruckType& truck = shipment.trucks[type];
    if (used[type] < stock_of(truck) && can_carry(truck, box)) {
      return "the time limit is too short for so many boxes";
    }
  }
  return "no room was found in the trucks available";
}

}  // namespace

Plan unpack(const Shipment& shipment, const Problem& problem, const Solution& solution) {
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
    sort_into_loading_order(shipment, truck);
  }
  const std::vector<std::int64_t> left = deal_rows(shipment, problem, plan);
  const Mix used = mix_of(shipment, plan);
  for (std::size_t row = 0; row < left.size(); ++row) {
    if (left[row] == 0) continue;
    plan.left.push_back({row, left[row], why_left(shipment, shipment.boxes[row], used)});
  }
  std::ranges::sort(plan.left, {}, [&](const LeftBoxes& boxes) -> const std::string& {
    return shipment.boxes[boxes.box].id;
  });
  return plan;
}

}  // namespace estiva::heuristics
