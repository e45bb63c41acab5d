#include "heuristics/model/problem.hpp"

#include <algorithm>
#include <cmath>
#include <compare>
#include <map>
#include <numeric>
#include <tuple>

#include "core/admission.hpp"
#include "heuristics/random.hpp"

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
  return compare_shapes(*a.box, *b.box);
}

Cells in_cells(const Size& size, Length cell) {
  return {static_cast<Cell>(size[kX] / cell), static_cast<Cell>(size[kY] / cell),
          static_cast<Cell>(size[kZ] / cell)};
}

double volume_in_cells(const Cells& size) {
  return static_cast<double>(size[kX]) * size[kY] * size[kZ];
}

Kind kind_of(const Row& row, const Rules& rules, Length cell) {
  Kind kind{.box = row.box};
  for (const Size& size : orientations_of(*row.box)) {
    const Cells cells = in_cells(size, cell);
    const Int128 base = Int128{cells[kX]} * cells[kY];
    const auto support = divide_up<Int128>(base * rules.support.ticks, Share::kOne);
    kind.orientations.push_back({cells, static_cast<Area>(support)});
  }
  kind.fragile = row.box->fragile;
  kind.stackable = row.box->stackable;
  kind.weight = row.box->weight;
  if (row.box->max_load)
    kind.max_load = row.box->max_load->approximate() * (1 + kWeightSlack / 1000);
  kind.volume = volume_in_cells(kind.orientations.front().size);
  kind.exact_volume = estiva::volume_of(row.box->sides);
  return kind;
}

/// Numbers the groups, and shares one list among the kinds that may go in the same trucks.
class Terms {
 public:
  Terms(const Admission& admission, const std::vector<TruckType>& trucks)
      : admission_(admission), trucks_(trucks) {}

  void give(Kind& kind, const Box& box) {
    kind.window = admission_.window_of(box);
    if (const Group* group = admission_.group_of(box))
      kind.group = groups_.try_emplace(group, static_cast<int>(groups_.size())).first->second;
    const std::vector<std::string>& names = admission_.trucks_of(box);
    if (names.empty() || names.size() == trucks_.size()) return;
    auto& list = lists_[names];
    if (!list) {
      std::vector<bool> allowed;
      allowed.reserve(trucks_.size());
      for (const TruckType& truck : trucks_) allowed.push_back(is_listed(names, truck));
      list = std::make_shared<const std::vector<bool>>(std::move(allowed));
    }
    kind.trucks = list;
  }

 private:
  const Admission& admission_;
  const std::vector<TruckType>& trucks_;
  std::map<const Group*, int> groups_;
  std::map<std::vector<std::string>, std::shared_ptr<const std::vector<bool>>> lists_;
};

/// Notes which rules the kinds use, so that the others cost nothing.
void note_rules(Problem& problem) {
  Window common;
  for (const Kind& kind : problem.kinds) {
    common = common & kind.window;
    problem.has_max_load |= std::isfinite(kind.max_load);
    problem.has_truck_limits |= kind.trucks != nullptr;
  }
  problem.has_dates = common.is_empty();
  for (Kind& kind : problem.kinds) {
    kind.may_touch_above = !problem.has_max_load;
    // Borne weight is followed from the floor up, so with it no box is left hanging in the air.
    for (Orientation& orientation : kind.orientations)
      orientation.support = std::max<Area>(orientation.support, problem.has_max_load ? 1 : 0);
    problem.has_rules |=
        kind.rank > 0 || kind.fragile || !kind.stackable || kind.orientations.front().support > 0;
  }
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

std::weak_ordering compare_shapes(const Box& a, const Box& b) {
  if (a.weight != b.weight) return b.weight <=> a.weight;
  const Orientations first = orientations_of(a);
  const Orientations second = orientations_of(b);
  if (first != second)
    return first < second ? std::weak_ordering::less : std::weak_ordering::greater;
  return handling_of(a) <=> handling_of(b);
}

std::uint64_t hash_of(std::span<const Lot> lots, std::uint64_t seed) {
  for (const Lot& lot : lots) {
    seed = scrambled(seed + (static_cast<std::uint64_t>(lot.kind) << 32U) +
                     static_cast<std::uint64_t>(lot.count));
  }
  return seed;
}

bool Hold::takes(const Kind& kind) const {
  return kind.weight <= payload && allows(kind) &&
         std::ranges::any_of(kind.orientations, [&](const Orientation& orientation) {
           return holds(size, orientation.size);
         });
}

Problem::Problem(const Shipment& shipment) : truck_rows(largest_first(shipment.trucks)), cell(0) {
  const Admission admission(shipment);
  std::vector<Row> travelling;
  for (const Box& box : shipment.boxes) {
    if (!admission.can_travel(box)) continue;
    travelling.push_back(row_of(box));
    for (const Length side : box.sides) cell = std::gcd(cell, side);
  }
  for (const TruckType& truck : shipment.trucks) {
    for (const Length side : truck.hold) cell = std::gcd(cell, side);
  }
  for (const std::size_t row : truck_rows) {
    const TruckType& truck = trucks.emplace_back(shipment.trucks[row]);
    const Cells size = in_cells(truck.hold, cell);
    holds.push_back({size, most_weight(truck).value_or(Weight{INT64_MAX}), volume_in_cells(size),
                     holds.size(), truck.axles});
    has_axles |= truck.axles.has_value();
  }

  std::ranges::sort(travelling, [](const Row& a, const Row& b) {
    const std::weak_ordering order = compare_kinds(a, b);
    return order != 0 ? order < 0 : a.box->id < b.box->id;
  });

  if (shipment.rules.support.ticks > 0) most_overhang /= shipment.rules.support.approximate();
  kinds.reserve(travelling.size());
  Terms terms(admission, trucks);
  const Row* previous = nullptr;
  int later_stops = 0;
  for (const Row& row : travelling) {
    if (previous != nullptr && row.box->stop != previous->box->stop) ++later_stops;
    if (previous == nullptr || compare_kinds(row, *previous) != 0) {
      Kind& kind = kinds.emplace_back(kind_of(row, shipment.rules, cell));
      terms.give(kind, *row.box);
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
  }
  note_rules(*this);
  list_groups();
}

void Problem::list_groups() {
  groups.clear();
  for (int index = 0; index < std::ssize(kinds); ++index) {
    const Kind& it = kind(index);
    if (!it.is_grouped()) continue;
    groups.resize(std::max(groups.size(), static_cast<std::size_t>(it.group) + 1));
    Group& group = groups[static_cast<std::size_t>(it.group)];
    group.lots.push_back({index, it.count});
    group.boxes += it.count;
    group.volume += it.volume * it.count;
    group.weight += it.weight * it.count;
  }
}

void Problem::keep_at_most(int boxes) {
  is_cut_short = true;
  std::vector<bool> is_split(groups.size());
  for (Kind& kind : kinds) {
    if (kind.is_grouped() && kind.count > boxes)
      is_split[static_cast<std::size_t>(kind.group)] = true;
    kind.count = std::min(kind.count, boxes);
    boxes -= kind.count;
  }
  std::erase_if(kinds, [&](const Kind& kind) {
    return kind.count == 0 || (kind.is_grouped() && is_split[static_cast<std::size_t>(kind.group)]);
  });
  box_count = 0;
  for (const Kind& kind : kinds) box_count += kind.count;
  list_groups();
}

}  // namespace estiva::heuristics
