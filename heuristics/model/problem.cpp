#include "heuristics/model/problem.hpp"

#include <compare>
#include <map>
#include <numeric>
#include <tuple>

#include "core/admission.hpp"
#include "core/kept.hpp"
#include "heuristics/geometry/merging.hpp"
#include "heuristics/rules/all_rules.hpp"

namespace estiva::heuristics {
namespace {

struct SortedRow {
  /// Ascending in the order of loading. It is kept beside the pointer, so that sorting a million
  /// rows seldom has to follow it.
  std::tuple<std::int64_t, bool, bool, bool, Volume, Cell> order;
  const Box* box;
};

/// Equal for boxes of one kind.
std::weak_ordering compare_kinds(const SortedRow& a, const SortedRow& b) {
  return a.order != b.order ? a.order <=> b.order : compare_shapes(*a.box, *b.box);
}

std::vector<SortedRow> rows_that_can_travel(const Shipment& shipment, const Admission& admission) {
  std::vector<SortedRow> rows;
  for (const Box& box : shipment.boxes) {
    if (!admission.can_travel(box)) continue;
    const auto longest = static_cast<Cell>(std::ranges::max(box.sides));
    rows.push_back({{-box.stop, !box.floor_only, !box.stackable, box.fragile,
                     -estiva::volume_of(box.sides), -longest},
                    &box});
  }
  std::ranges::sort(rows, [](const SortedRow& a, const SortedRow& b) {
    const std::weak_ordering order = compare_kinds(a, b);
    return order != 0 ? order < 0 : a.box->id < b.box->id;
  });
  return rows;
}

/// The longest cell on which every size and fixed place lies.
Length cell_for(const Shipment& shipment, std::span<const SortedRow> rows,
                std::span<const TruckLoad> fixed, Length grid) {
  Length cell = grid;
  const auto fit = [&](const Size& lengths) {
    for (const Length length : lengths) cell = std::gcd(cell, length);
  };
  for (const SortedRow& row : rows) fit(row.box->sides);
  for (const TruckType& truck : shipment.trucks) {
    fit(truck.hold);
    for (const Cuboid& obstacle : truck.obstacles) {
      fit(obstacle.low);
      fit(obstacle.high);
    }
  }
  for (const TruckLoad& load : fixed) {
    for (const Placement& box : load.boxes) fit(box.place.low);
  }
  return cell;
}

Cells in_cells(const Size& size, Length cell) {
  return {static_cast<Cell>(size[kX] / cell), static_cast<Cell>(size[kY] / cell),
          static_cast<Cell>(size[kZ] / cell)};
}

double volume_in_cells(const Cells& size) {
  return static_cast<double>(size[kX]) * size[kY] * size[kZ];
}

/// Makes kinds. It numbers their groups, and lets those that may go in the same trucks share one
/// list of them.
class KindMaker {
 public:
  KindMaker(const Admission& admission, const std::vector<TruckType>& trucks, Length cell)
      : admission_(admission), trucks_(trucks), cell_(cell) {}

  Kind make(const Box& box) {
    Kind kind{.box = &box,
              .weight = box.weight,
              .window = admission_.window_of(box),
              .trucks = list_for(admission_.trucks_of(box)),
              .exact_volume = estiva::volume_of(box.sides)};
    for (const Size& size : orientations_of(box))
      kind.orientations.push_back({in_cells(size, cell_)});
    kind.volume = volume_in_cells(kind.orientations.front().size);
    kind.is_filler = admission_.is_filler(box);
    if (const Group* group = admission_.group_of(box))
      kind.group = groups_.try_emplace(group, static_cast<int>(groups_.size())).first->second;
    return kind;
  }

 private:
  using List = std::shared_ptr<const std::vector<bool>>;

  List list_for(const std::vector<std::string>& names) {
    if (names.empty()) return nullptr;
    const auto [known, is_new] = lists_.try_emplace(names);
    if (!is_new) return known->second;
    std::vector<bool> allowed;
    allowed.reserve(trucks_.size());
    for (const TruckType& truck : trucks_) allowed.push_back(is_listed(names, truck));
    if (std::ranges::count(allowed, false) > 0)
      known->second = std::make_shared<const std::vector<bool>>(std::move(allowed));
    return known->second;
  }

  const Admission& admission_;
  const std::vector<TruckType>& trucks_;
  Length cell_;
  std::map<const Group*, int> groups_;
  std::map<std::vector<std::string>, List> lists_;
};

std::vector<std::size_t> largest_first(const std::vector<TruckType>& trucks) {
  std::vector<std::size_t> order(trucks.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](std::size_t i) {
    return std::tuple(-estiva::volume_of(trucks[i].hold), trucks[i].cost,
                      std::string_view(trucks[i].name));
  });
  return order;
}

/// By row of the shipment.
std::vector<std::int64_t> counts_to_place(const Shipment& shipment,
                                          std::span<const TruckLoad> fixed) {
  std::vector<std::int64_t> counts;
  counts.reserve(shipment.boxes.size());
  for (const Box& box : shipment.boxes) counts.push_back(box.quantity);
  for (const TruckLoad& load : fixed) {
    for (const Placement& box : load.boxes) --counts[box.box];
  }
  return counts;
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

bool Hold::has_room_for(const Kind& kind) const {
  return kind.weight <= payload &&
         std::ranges::any_of(kind.orientations,
                             [&](const Orientation& it) { return holds(size, it.size); });
}

Problem::Problem(const Shipment& shipment, std::span<const TruckLoad> the_fixed, Length grid)
    : fixed(the_fixed), support(shipment.rules.support), limits(shipment) {
  cell = grid;
  add_trucks(shipment);
  add_kinds(shipment);
  for (const TruckType& truck : trucks) add_hold(truck);
  add_fixed_blocks(shipment);
  list_groups();
  reach = static_cast<Cell>(limits.reach / cell);
  drop = static_cast<Cell>(limits.drop / cell);
  aisle = static_cast<Cell>(divide_up(limits.aisle, cell));
  longest_gap = static_cast<Cell>(limits.gap / cell);
  if (shipment.rules.safe && hazards_apply(shipment.rules)) avoided = HazardSet::faults();
  note_rules();
}

Problem Problem::avoiding(HazardSet hazards, double the_overload) const {
  Problem other = *this;
  other.avoided = hazards;
  other.overload = the_overload;
  other.note_rules();
  return other;
}

void Problem::add_trucks(const Shipment& shipment) {
  truck_rows = largest_first(shipment.trucks);
  for (const std::size_t row : truck_rows) trucks.push_back(shipment.trucks[row]);
  trucks = fleet_beside(std::move(trucks), shipment, fixed);
  for (const TruckLoad& load : fixed) {
    truck_rows.push_back(load.type);
    fixed_freight += freight_of(shipment, load);
  }
}

void Problem::add_hold(const TruckType& truck) {
  const Cells size = in_cells(truck.hold, cell);
  Hold& hold = holds.emplace_back(Hold{size, most_weight(truck).value_or(Hold::kNoPayload),
                                       volume_in_cells(size), holds.size(), truck.axles});
  hold.rated_payload = truck.payload;
  hold.max_stops = truck.max_stops;
  if (truck.door)
    hold.door = in_cells({INT32_MAX * cell, truck.door->width, truck.door->height}, cell);
  for (Cuboid obstacle : truck.obstacles) {
    for (const std::size_t axis : kAxes)
      obstacle.high[axis] = std::min(obstacle.high[axis], truck.hold[axis]);
    hold.obstacles.push_back({in_cells(obstacle.low, cell), in_cells(obstacle.high, cell)});
    // Obstacles may overlap, so only the largest is sure to take all of its volume.
    hold.taken_volume = std::max(hold.taken_volume, volume_in_cells(hold.obstacles.back().size()));
  }
}

void Problem::add_kinds(const Shipment& shipment) {
  const Admission admission(shipment);
  const std::vector<SortedRow> sorted = rows_that_can_travel(shipment, admission);
  const std::vector<std::int64_t> counts = counts_to_place(shipment, fixed);
  cell = cell_for(shipment, sorted, fixed, cell);
  kinds.reserve(sorted.size());
  KindMaker maker(admission, trucks, cell);
  const SortedRow* previous = nullptr;
  int later_stops = 0;
  for (const SortedRow& row : sorted) {
    if (previous != nullptr && row.box->stop != previous->box->stop) ++later_stops;
    if (previous == nullptr || compare_kinds(row, *previous) != 0) {
      Kind& kind = kinds.emplace_back(maker.make(*row.box));
      kind.first_row = rows.size();
      kind.stop = -later_stops;
    }
    const auto index = static_cast<std::size_t>(row.box - shipment.boxes.data());
    rows.push_back({index, counts[index]});
    ++kinds.back().row_count;
    kinds.back().count += static_cast<int>(counts[index]);
    box_count += static_cast<int>(counts[index]);
    previous = &row;
  }
  for (Kind& kind : kinds) {
    kind.stop += later_stops;
    kind.rank = shipment.rules.lifo ? kind.stop : 0;
  }
}

void Problem::add_fixed_blocks(const Shipment& shipment) {
  if (fixed.empty()) return;
  std::vector<int> kind_of_row(shipment.boxes.size(), -1);
  for (int index = 0; index < std::ssize(kinds); ++index) {
    for (const Row& row : rows_of(index)) kind_of_row[row.index] = index;
  }
  for (std::size_t truck = 0; truck < fixed.size(); ++truck) {
    Hold& hold = holds[hold_of_fixed(truck)];
    for (const auto& [row, place] : fixed[truck].boxes) {
      const Kind& its = kinds.at(static_cast<std::size_t>(kind_of_row[row]));
      hold.fixed.push_back({static_cast<int>(&its - kinds.data()), in_cells(place.low, cell),
                            in_cells(place.size(), cell)});
      hold.taken_volume += its.volume;
      hold.fixed_weight += its.weight;
      if (std::ranges::count(hold.fixed_stops, its.stop) == 0) hold.fixed_stops.push_back(its.stop);
      if (its.is_grouped()) tie_group_to(its.group, hold.type);
    }
    hold.fixed = merged(std::move(hold.fixed));
    std::ranges::sort(hold.fixed_stops);
  }
}

/// The rest of a group with a fixed box must go, and can go only in that box's truck.
void Problem::tie_group_to(int group, std::size_t hold) {
  std::vector<bool> only(holds.size());
  only[hold] = true;
  const auto shared = std::make_shared<const std::vector<bool>>(std::move(only));
  for (Kind& it : kinds) {
    if (it.group != group) continue;
    it.group = Kind::kNoGroup;
    it.trucks = shared;
    it.is_filler = false;
    it.is_tied = true;
  }
}

void Problem::list_groups() {
  groups.clear();
  for (int index = 0; index < std::ssize(kinds); ++index) {
    const Kind& it = kind(index);
    if (!it.is_grouped() || it.count == 0) continue;
    groups.resize(std::max(groups.size(), static_cast<std::size_t>(it.group) + 1));
    Group& group = groups[static_cast<std::size_t>(it.group)];
    group.lots.push_back({index, it.count});
    group.boxes += it.count;
    group.volume += it.volume * it.count;
    group.weight += it.weight * it.count;
  }
}

void Problem::note_rules() {
  Window common;
  for (const Kind& it : kinds) common = common & it.window;
  has_dates = common.is_empty();
  has_weight = has_kind([](const Kind& it) { return it.weight.ticks > 0; });
  has_max_load = (has_weight && avoids(HazardKind::crush)) ||
                 has_kind([](const Kind& it) { return it.box->max_load.has_value(); });
  has_axles = std::ranges::any_of(holds, [](const Hold& hold) { return hold.axles.has_value(); });

  needs_balance = has_axles || TrimRule::is_used(*this) || LeanRule::is_used(*this);
  used_rules = AllRules::used_by(*this);
  const AllRules rules(*this);
  for (Kind& it : kinds) {
    for (Orientation& orientation : it.orientations) {
      const Area base = Area{orientation.size[kX]} * orientation.size[kY];
      orientation.support = rules.support_needed(*this, it, base);
      needs_support |= orientation.support > 0;
    }
  }
  has_contact_rules = needs_support || rules.limits_stacking();
  has_truck_limits =
      rules.limits_trucks() || !fixed.empty() || std::ranges::any_of(holds, [](const Hold& it) {
        return it.max_stops || !it.obstacles.empty();
      });
  minds_stops = std::ranges::any_of(
      trucks, [](const TruckType& it) { return it.max_stops || it.stop_cost != Money{}; });
  has_fillers = has_kind([](const Kind& it) { return it.is_filler && it.count > 0; });
}

void Problem::keep_at_most(int boxes) {
  is_cut_short = true;
  std::vector<bool> is_split(groups.size());
  for (Kind& it : kinds) {
    if (it.is_grouped() && it.count > boxes) is_split[static_cast<std::size_t>(it.group)] = true;
    it.count = std::min(it.count, boxes);
    boxes -= it.count;
  }
  box_count = 0;
  for (Kind& it : kinds) {
    if (it.is_grouped() && is_split[static_cast<std::size_t>(it.group)]) it.count = 0;
    box_count += it.count;
  }
  // Fixed blocks name their kinds by number, so with those the numbers must stay.
  if (fixed.empty()) std::erase_if(kinds, [](const Kind& it) { return it.count == 0; });
  list_groups();
}

}  // namespace estiva::heuristics
