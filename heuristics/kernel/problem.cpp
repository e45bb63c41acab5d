#include "heuristics/kernel/problem.hpp"

#include <algorithm>
#include <compare>
#include <numeric>
#include <tuple>

namespace estiva::heuristics {
namespace {

struct Row {
  /// Ascending in the order of loading. It is kept beside the pointer, so that sorting a million
  /// rows seldom has to follow it.
  std::tuple<std::int64_t, bool, bool, Volume, Cell> order;
  const Box* box;
};

Row row_of(const Box& box) {
  const auto longest = static_cast<Cell>(std::ranges::max(box.sides));
  return {{-box.stop, !box.stackable, box.fragile, -volume_of(box.sides), -longest}, &box};
}

/// Equal for boxes of one kind.
std::weak_ordering compare_kinds(const Row& a, const Row& b) {
  if (a.order != b.order) return a.order <=> b.order;
  if (a.box->weight != b.box->weight) return b.box->weight <=> a.box->weight;
  const Orientations first = orientations_of(*a.box);
  const Orientations second = orientations_of(*b.box);
  if (first == second) return std::weak_ordering::equivalent;
  return first < second ? std::weak_ordering::less : std::weak_ordering::greater;
}

Cells in_cells(const Size& size, Length cell) {
  return {static_cast<Cell>(size[kX] / cell), static_cast<Cell>(size[kY] / cell),
          static_cast<Cell>(size[kZ] / cell)};
}

double volume_in_cells(const Cells& size) {
  return static_cast<double>(size[kX]) * size[kY] * size[kZ];
}

Kind kind_of(const Row& row, const Rules& rules, Length cell) {
  Kind kind;
  for (const Size& size : orientations_of(*row.box)) {
    const Cells cells = in_cells(size, cell);
    const Int128 base = Int128{cells[kX]} * cells[kY];
    const auto support = divide_up<Int128>(base * rules.support.ticks, Share::kOne);
    kind.poses.push_back({cells, static_cast<Area>(support)});
  }
  kind.fragile = row.box->fragile;
  kind.stackable = row.box->stackable;
  kind.weight = row.box->weight;
  kind.volume = volume_in_cells(kind.poses.front().size);
  kind.exact_volume = estiva::volume_of(row.box->sides);
  return kind;
}

std::vector<std::size_t> largest_first(const std::vector<TruckType>& trucks) {
  std::vector<std::size_t> order(trucks.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) {
    return std::tuple(-volume_of(trucks[i].hold), trucks[i].cost, std::string_view(trucks[i].name));
  });
  return order;
}

}  // namespace

bool Hold::takes(const Kind& kind) const {
  return kind.weight <= payload &&
         std::ranges::any_of(kind.poses, [&](const Pose& pose) { return holds(size, pose.size); });
}

Problem::Problem(const Shipment& shipment) : truck_rows(largest_first(shipment.trucks)), cell(0) {
  std::vector<Row> travelling;
  for (const Box& box : shipment.boxes) {
    if (!can_travel(shipment, box)) continue;
    travelling.push_back(row_of(box));
    for (const Length side : box.sides) cell = std::gcd(cell, side);
  }
  for (const TruckType& truck : shipment.trucks) {
    for (const Length side : truck.hold) cell = std::gcd(cell, side);
  }
  for (const std::size_t row : truck_rows) {
    const TruckType& truck = trucks.emplace_back(shipment.trucks[row]);
    const Cells size = in_cells(truck.hold, cell);
    holds.push_back({size, truck.payload.value_or(Weight{INT64_MAX}), volume_in_cells(size)});
  }

  std::ranges::sort(travelling, [](const Row& a, const Row& b) {
    const std::weak_ordering order = compare_kinds(a, b);
    return order != 0 ? order < 0 : a.box->id < b.box->id;
  });

  if (shipment.rules.support.ticks > 0) most_overhang /= shipment.rules.support.approximate();
  kinds.reserve(travelling.size());
  const Row* previous = nullptr;
  int later_stops = 0;
  for (const Row& row : travelling) {
    if (previous != nullptr && row.box->stop != previous->box->stop) ++later_stops;
    if (previous == nullptr || compare_kinds(row, *previous) != 0) {
      Kind& kind = kinds.emplace_back(kind_of(row, shipment.rules, cell));
      kind.first_row = rows.size();
      kind.stop = -later_stops;
    }
    kinds.back().count += static_cast<int>(row.box->quantity);
    box_count += static_cast<int>(row.box->quantity);
    rows.push_back(static_cast<std::size_t>(row.box - shipment.boxes.data()));
    previous = &row;
  }
  for (Kind& kind : kinds) {
    kind.stop += later_stops;
    kind.rank = shipment.rules.lifo ? kind.stop : 0;
    has_rules |= kind.rank > 0 || kind.fragile || !kind.stackable || kind.poses.front().support > 0;
  }
}

void Problem::keep_at_most(int boxes) {
  is_cut_short = true;
  box_count = 0;
  for (Kind& kind : kinds) {
    kind.count = std::min(kind.count, boxes - box_count);
    box_count += kind.count;
  }
  std::erase_if(kinds, [](const Kind& kind) { return kind.count == 0; });
}

}  // namespace estiva::heuristics
