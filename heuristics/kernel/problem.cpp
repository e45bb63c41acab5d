#include "heuristics/kernel/problem.hpp"

#include <algorithm>
#include <compare>
#include <numeric>
#include <tuple>

namespace estiva::heuristics {
namespace {

struct Row {
  const Box* box;
  Orientations sizes;
  Volume volume;
};

struct Shape {
  const Orientations* sizes;

  friend bool operator==(Shape a, Shape b) { return *a.sizes == *b.sizes; }
  friend std::strong_ordering operator<=>(Shape a, Shape b) {
    if (a == b) return std::strong_ordering::equal;
    return *a.sizes < *b.sizes ? std::strong_ordering::less : std::strong_ordering::greater;
  }
};

/// Equal for boxes of one kind, and ascending in the order of loading.
auto kind_key(const Row& row) {
  const Box& box = *row.box;
  return std::tuple(-box.stop, !box.stackable, box.fragile, -row.volume, -box.weight.ticks,
                    Shape{&row.sizes});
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
  for (const Size& size : row.sizes) {
    const Cells cells = in_cells(size, cell);
    const Int128 base = Int128{cells[kX]} * cells[kY];
    const Int128 support = divide_up<Int128>(base * rules.support.ticks, Share::kOne);
    kind.poses.push_back({cells, static_cast<Area>(support)});
  }
  kind.fragile = row.box->fragile;
  kind.stackable = row.box->stackable;
  kind.weight = row.box->weight;
  kind.volume = volume_in_cells(kind.poses.front().size);
  kind.exact_volume = row.volume;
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
    travelling.push_back({&box, orientations_of(box), volume_of(box.sides)});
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

  std::vector<const Row*> order;
  order.reserve(travelling.size());
  for (const Row& row : travelling) order.push_back(&row);
  std::ranges::sort(order, [](const Row* a, const Row* b) {
    const auto comparison = kind_key(*a) <=> kind_key(*b);
    return comparison != 0 ? comparison < 0 : a->box->id < b->box->id;
  });

  const Row* previous = nullptr;
  int later_stops = 0;
  for (const Row* row : order) {
    if (previous != nullptr && row->box->stop != previous->box->stop) ++later_stops;
    if (previous == nullptr || kind_key(*row) != kind_key(*previous)) {
      Kind& kind = kinds.emplace_back(kind_of(*row, shipment.rules, cell));
      kind.first_row = rows.size();
      kind.stop = -later_stops;
    }
    kinds.back().count += static_cast<int>(row->box->quantity);
    box_count += static_cast<int>(row->box->quantity);
    rows.push_back(static_cast<std::size_t>(row->box - shipment.boxes.data()));
    previous = row;
  }
  for (Kind& kind : kinds) {
    kind.stop += later_stops;
    kind.rank = shipment.rules.lifo ? kind.stop : 0;
    has_rules |= kind.rank > 0 || kind.fragile || !kind.stackable || kind.poses.front().support > 0;
  }
}

}  // namespace estiva::heuristics
