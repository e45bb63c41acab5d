#include "io/tables/fleet_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/contradictions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/plain_columns.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

void read_axles(RowReader& cells, FleetEntry& entry) {
  constexpr std::array kFields{Field::front_x, Field::front_max, Field::rear_x, Field::rear_max};
  const auto is_empty = [&](Field field) { return cells.is_empty(field); };
  if (std::ranges::all_of(kFields, is_empty)) return;
  if (const auto* missing = std::ranges::find_if(kFields, is_empty); missing != kFields.end())
    cells.refuse(*missing, errors::axle_field_missing(spec_of(*missing).name));
  const auto front_x = cells.position(Field::front_x, entry.hold.unit);
  const auto rear_x = cells.position(Field::rear_x, entry.hold.unit);
  const auto front_max = cells.weight(Field::front_max, limits::kPayload);
  const auto rear_max = cells.weight(Field::rear_max, limits::kPayload);
  if (!front_x || !rear_x || !front_max || !rear_max) return;
  entry.axle_places = {*front_x, *rear_x};
  entry.truck.axles = {{rounded_down(*front_x, entry.hold.unit), *front_max},
                       {rounded_down(*rear_x, entry.hold.unit), *rear_max}};
  cells.attempt(Field::rear_x, [&] { require_in_order(*entry.truck.axles); });
}

void read_door_side(RowReader& cells, Field field, Unit unit, std::optional<ExactLength>& side) {
  const std::optional<ExactLength> given = cells.position(field, unit);
  if (!given) return;
  if (rounded_down(*given, unit) <= 0) cells.refuse(field, errors::door_too_small());
  side = given;
}

void read_obstacles(RowReader& cells, FleetEntry& entry) {
  const std::optional<std::string> text = cells.text(Field::obstacles);
  if (!text) return;
  entry.obstacles.clear();
  if (says_nothing(*text) || is_one_of(folded(*text), "no|none|nao|nenhum|ninguno")) return;
  const Table& table = cells.table();
  const Unit unit =
      length_unit_named(table.column(Field::obstacles)->unit).value_or(entry.hold.unit);
  cells.attempt(Field::obstacles, [&] {
    Size hold{};
    for (const std::size_t axis : kAxes) hold[axis] = rounded_down(entry.hold.sides[axis], unit);
    for (const std::string_view part : split(*text, "|")) {
      add_obstacle(part, unit, table.options().decimal, entry.obstacles);
      if (volume_of(hold) > 0) std::ignore = entry.obstacles.back().in_unit(unit, hold);
    }
  });
}

void read_clearance(RowReader& cells, FleetEntry& entry) {
  constexpr std::array kFields{Field::clearance_rear, Field::clearance_side, Field::clearance_top};
  for (const std::size_t axis : kAxes) {
    const std::optional<ExactLength> given = cells.position(kFields[axis], entry.hold.unit);
    if (!given) continue;
    cells.attempt(kFields[axis], [&] {
      entry.set_clearance(axis, *given);
      if (entry.hold.sides[axis] == ExactLength{}) return;  // The hold has a fault of its own.
      FleetEntry alone{.truck = {.name = entry.truck.name}, .hold = entry.hold};
      alone.set_clearance(axis, *given);
      std::ignore = alone.in_unit(entry.hold.unit);
    });
  }
}

/// An empty cell keeps what `entry` has: the defaults, or the type's row for all shipments.
void read_figures(RowReader& cells, FleetEntry& entry, bool has_model) {
  if (const auto hold = cells.size(has_model)) entry.hold = *hold;
  read_plain_columns(cells, entry.truck);
  read_obstacles(cells, entry);
  read_axles(cells, entry);
  read_clearance(cells, entry);
  read_door_side(cells, Field::door_width, entry.hold.unit, entry.door_width);
  read_door_side(cells, Field::door_height, entry.hold.unit, entry.door_height);
  entry.is_refrigerated =
      cells.yes_or_no(Field::refrigerated)
          .value_or(entry.is_refrigerated || names_a_refrigerated_truck(entry.truck.name));
}

/// A truck with no price would cost 1, and win over all that have one.
void check_price(RowReader& cells, const FleetEntry& entry, Remarks& remarks) {
  const Table& table = cells.table();
  const Column* cost = table.column(Field::cost);
  if (cost == nullptr || !cells.is_empty(Field::cost) || entry.truck.available == 0) return;
  const Column* lane = table.column(Field::shipment);
  const auto is_priced_for_all = [&](const Row* row) {
    const bool is_for_all = lane == nullptr || row->at(lane->index).text.empty();
    return (is_for_all || !entry.shipment.empty()) && table.number_at(*row, *cost) > 1;
  };
  if (std::ranges::any_of(table.rows(), is_priced_for_all)) {
    cells.refuse(Field::cost, errors::price_empty(table.flag_for(*cost, "ignore")));
    return;
  }
  remarks.warnings.push_back(
      table.sheet().remark(RemarkCode::assumed_cost, {{"cell_row", cells.row().number},
                                                      {"cell_column", column_letters(cost->index)},
                                                      {"header", cost->header}}));
}

}  // namespace

void FleetEntry::set_clearance(std::size_t axis, ExactLength length) {
  if (length < ExactLength{}) throw ValueError(errors::clearance_below_zero());
  (clearance ? *clearance : clearance.emplace()).at(axis) = length;
}

TruckType FleetEntry::in_unit(Unit unit) const {
  TruckType type = truck;
  const auto converted = [&](ExactLength length) {
    const Length ticks = rounded_down(length, unit);
    if (std::abs(ticks) <= limits::kSide * power_of_ten(kLengthPlaces)) return ticks;
    throw ValueError(errors::truck_too_large(truck.name, limits::kSide, name_of(unit)));
  };
  for (const std::size_t axis : kAxes) type.hold[axis] = converted(hold.sides[axis]);
  if (type.axles) {
    type.axles->front.x = converted(axle_places[0]);
    type.axles->rear.x = converted(axle_places[1]);
    require_in_order(*type.axles);
  }
  if (door_width || door_height)
    type.door = {converted(door_width.value_or(hold.sides[kY])),
                 converted(door_height.value_or(hold.sides[kZ]))};
  for (const ExactObstacle& obstacle : obstacles)
    type.obstacles.push_back(obstacle.in_unit(unit, type.hold));
  if (const auto& free = clearance) {
    keep_clear(type, {rounded_up((*free)[kX], unit), rounded_up((*free)[kY], unit),
                      rounded_up((*free)[kZ], unit)});
  }
  return type;
}

std::vector<FleetEntry> read_fleet(const Table& table, Doubts& doubts, InputProblems& faults,
                                   Remarks& remarks) {
  // The rows for all shipments come first, so that a lane's row need give only its price.
  std::vector<const Row*> rows = table.rows();
  std::ranges::stable_partition(rows, [&](const Row* row) {
    return RowReader(table, *row, doubts).is_empty(Field::shipment);
  });
  std::vector<FleetEntry> fleet;
  std::map<std::pair<std::string, std::string>, std::size_t> places;
  for (const Row* row : rows) {
    RowReader cells(table, *row, doubts);
    const std::string shipment = cells.text(Field::shipment).value_or("");
    const bool has_names = table.column(Field::name) != nullptr;
    if (has_names && cells.is_empty(Field::name))
      cells.refuse(Field::name, errors::truck_name_empty());
    const std::string name =
        cells.text(Field::name).value_or(fmt::format("truck of row {}", row->number));
    const auto model = places.find({"", name});
    const bool has_model = !shipment.empty() && model != places.end();
    const std::optional<FleetEntry> preset =
        has_model || cells.has_size() ? std::nullopt : preset_entry(name);
    FleetEntry entry = has_model ? fleet[model->second] : preset.value_or(FleetEntry{});
    entry.shipment = shipment;
    entry.truck.name = name;
    read_figures(cells, entry, has_model || preset);
    if (!has_model) check_price(cells, entry, remarks);
    if (preset) {
      remarks.warnings.push_back(table.sheet().remark(
          RemarkCode::preset_in_fleet, {{"truck", name},
                                        {"sizes", preset_named(name)->sizes},
                                        {"payload", entry.truck.payload.value_or(Weight{})}}));
    }
    if (const auto [first, is_new] = places.try_emplace({shipment, name}, fleet.size()); !is_new)
      cells.refuse(Field::name, errors::truck_name_repeated(name, rows[first->second]->number));
    faults.add(cells.faults());
    fleet.push_back(std::move(entry));
  }
  if (fleet.empty()) faults.add(errors::fleet_empty().at(table.place()));
  std::ranges::stable_sort(fleet, {}, &FleetEntry::shipment);
  return fleet;
}

std::vector<const FleetEntry*> fleet_for(const std::vector<FleetEntry>& fleet,
                                         std::string_view shipment) {
  std::map<std::string_view, const FleetEntry*> by_name;
  for (const std::string_view lane : {std::string_view(), shipment}) {
    for (const FleetEntry& entry : std::ranges::equal_range(
             fleet, lane, {}, [](const FleetEntry& it) { return std::string_view(it.shipment); }))
      by_name[entry.truck.name] = &entry;
  }
  std::vector<const FleetEntry*> entries;
  entries.reserve(by_name.size());
  for (const auto& [name, entry] : by_name) entries.push_back(entry);
  return entries;
}

}  // namespace estiva::io
