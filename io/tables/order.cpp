#include "io/tables/order.hpp"

#include <algorithm>
#include <set>

#include "core/limits.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/row_ids.hpp"
#include "io/suggestion.hpp"
#include "io/tables/line_parts.hpp"
#include "io/tables/temperatures.hpp"
#include "io/tables/transit.hpp"
#include "io/tables/words.hpp"
#include "io/whole_orders.hpp"

namespace estiva::io {
namespace {

/// The first that holds every size exactly, of --unit, the fleet's, the boxes' and the finer ones.
/// So one fleet gives one plan, whatever the boxes were measured in.
std::pair<Unit, bool> choose_unit(const TableOptions& options, const std::vector<BoxLine>& lines,
                                  const Carriers& carriers) {
  std::set<ExactLength> lengths;
  for (const BoxLine& line : lines) lengths.insert(line.size.sides.begin(), line.size.sides.end());
  for (const FleetEntry& entry : carriers.fleet)
    lengths.insert(entry.hold.sides.begin(), entry.hold.sides.end());
  for (const PalletEntry& entry : carriers.pallets)
    lengths.insert(entry.size.sides.begin(), entry.size.sides.end());
  const Unit usual = carriers.has_only_pallets ? carriers.pallets.front().size.unit
                                               : carriers.fleet.front().hold.unit;
  std::vector<Unit> units{options.unit.value_or(usual), usual};
  if (!lines.empty())
    units.push_back(
        std::ranges::min(lines, {}, [](const BoxLine& it) { return it.size.unit; }).size.unit);
  units.insert(units.end(), {Unit::cm, Unit::mm, Unit::m});
  std::erase_if(units, [&](Unit unit) {
    return rounded_up(*lengths.rbegin(), unit) > limits::kSide * power_of_ten(kLengthPlaces);
  });
  if (options.shipment_unit && std::ranges::count(units, options.shipment_unit) > 0)
    units = {*options.shipment_unit};
  for (const Unit unit : units) {
    if (std::ranges::all_of(lengths, [&](ExactLength it) { return is_exact_in(it, unit); }))
      return {unit, true};
  }
  return {units.front(), false};
}

class OrderMaker {
 public:
  OrderMaker(const std::string& name, BoxLines boxes, const Table& table, Remarks& remarks)
      : table_(table),
        remarks_(remarks),
        place_{table.sheet().file, table.place().sheet, name},
        lines_(std::move(boxes.lines)),
        order_{name, std::nullopt, std::move(boxes.faults)},
        shipment_{.name = name, .warnings = std::move(boxes.warnings)} {}

  Order make(const Carriers& carriers, const RuleOverrides& rules) && {
    const std::vector<FleetEntry>& fleet = carriers.fleet;
    if ((fleet.empty() && !carriers.has_only_pallets) || std::ssize(fleet) > limits::kTruckTypes) {
      order_.faults.add(errors::fleet_size_in_table(fleet.size(), limits::kTruckTypes).at(place_));
      return std::move(order_);
    }
    const auto [unit, is_exact] = choose_unit(table_.options(), lines_, carriers);
    shipment_.unit = unit;
    try {
      for (const FleetEntry& entry : fleet) shipment_.trucks.push_back(entry.in_unit(unit));
      for (const PalletEntry& entry : carriers.pallets)
        shipment_.pallets.push_back(entry.in_unit(unit));
      rules.apply_to(shipment_, remarks_);
    } catch (const ValueError& error) {
      order_.faults.add(error.at(place_));
      return std::move(order_);
    } catch (const InputError& error) {
      order_.faults.add(error.problems());
      return std::move(order_);
    }
    complete_lines(fleet);
    keep_cold(fleet);
    settle_places(carriers);
    try {
      settle_categories(lines_, shipment_.rules);
    } catch (const ValueError& error) {
      order_.faults.add(error.at(place_));
    }
    if (table_.options().whole_orders && !fleet.empty()) group_by_order();
    const std::vector<std::size_t> rows = add_up_lines();
    if (table_.has(Field::trip, Field::trip_cost) && !fleet.empty()) gather_trips(rows);
    if (!order_.faults.empty()) return std::move(order_);
    warn_of_no_weights();
    if (!is_exact) {
      remarks_.warnings.push_back(placed(
          {RemarkCode::sizes_rounded, {{"places", kLengthPlaces}, {"unit", name_of(unit)}}}));
    }
    order_.shipment = std::move(shipment_);
    return std::move(order_);
  }

 private:
  /// The remark, with this shipment as its place.
  [[nodiscard]] Remark placed(Remark remark) const {
    if (!order_.name.empty()) remark.details.emplace_back("shipment", order_.name);
    return table_.sheet().remark(remark.code, std::move(remark.details));
  }

  void refuse(const BoxLine& line, Field field, InputProblem why) {
    order_.faults.add(std::move(why).at(table_.place_of(*line.row, field)));
  }

  /// The names that the typed one stands for: a type's own, or that type from each carrier. None,
  /// with a fault, if the fleet has none such.
  std::vector<std::string> trucks_named(const std::string& typed, const BoxLine& line,
                                        Field field) {
    if (const auto found = names_.find(typed); found != names_.end()) return found->second;
    if (const auto spelling = spellings_.find(folded(typed)); spelling != spellings_.end())
      return names_.at(spelling->second);
    std::vector<std::string_view> known;
    known.reserve(names_.size());
    for (const auto& [name, types] : names_) known.push_back(name);
    refuse(line, field, errors::unknown_truck_type(typed, suggestion_for(typed, known)));
    return {};
  }

  void complete_lines(const std::vector<FleetEntry>& fleet) {
    for (const FleetEntry& entry : fleet) {
      if (entry.is_stock_shared) order_.shared_trucks.push_back(entry.truck.name);
      for (const std::string& name : std::set{entry.truck.name, entry.type}) {
        names_[name].push_back(entry.truck.name);
        spellings_.try_emplace(folded(name), name);
        spellings_.try_emplace(folded(former_truck_name(name)), name);
      }
    }
    std::int64_t count = 0;
    for (BoxLine& line : lines_) {
      for (const std::size_t axis : kAxes)
        line.box.sides[axis] = rounded_up(line.size.sides[axis], shipment_.unit);
      if (shipment_.pallets.empty()) line.box.boxes_per_layer = line.box.layers_per_pallet = {};
      if (shipment_.trucks.empty()) line.box.trucks.clear();
      std::set<std::string> allowed;
      for (const std::string& typed : line.box.trucks) {
        for (std::string& name : trucks_named(typed, line, Field::trucks))
          allowed.insert(std::move(name));
      }
      line.box.trucks.assign(allowed.begin(), allowed.end());
      count += line.box.quantity;
      if (count > limits::kBoxes && count - line.box.quantity <= limits::kBoxes)
        refuse(line, Field::quantity, errors::too_many_boxes(limits::kBoxes));
    }
  }

  /// Goods that must be kept cold, and name no trucks of their own, go in the refrigerated ones.
  /// Where they can go in none, they are planned with a warning, and without their temperatures.
  void keep_cold(const std::vector<FleetEntry>& fleet) {
    std::vector<std::string> cold;
    for (const FleetEntry& entry : fleet) {
      if (entry.is_refrigerated) cold.push_back(entry.truck.name);
    }
    std::vector<std::size_t> rows;
    bool has_ranges = false;
    for (BoxLine& line : lines_) {
      if (!line.needs_cold || fleet.empty()) continue;
      Box& box = line.box;
      const bool has_a_truck = std::ranges::any_of(cold, [&](const std::string& name) {
        return box.trucks.empty() || std::ranges::binary_search(box.trucks, name);
      });
      if (!has_a_truck && (box.trucks.empty() || box.temperature)) rows.push_back(line.row->number);
      if (!has_a_truck) box.temperature.reset();
      if (box.trucks.empty() && cold.size() < fleet.size()) box.trucks = cold;
      has_ranges |= box.temperature.has_value();
    }
    if (!rows.empty())
      remarks_.warnings.push_back(
          placed({RemarkCode::no_refrigerated_truck, {Detail::wholes("rows", rows)}}));
    if (!has_ranges) return;
    warn_of(assume_temperatures(fleet, shipment_.trucks));
    warn_of_goods_with_no_range();
  }

  void warn_of_goods_with_no_range() {
    std::map<std::string, std::pair<std::string, std::vector<std::size_t>>> words;
    for (const BoxLine& line : lines_) {
      if (line.box.temperature || line.temperature_word.empty()) continue;
      auto& [word, numbers] = words[folded(line.temperature_word)];
      if (word.empty()) word = line.temperature_word;
      numbers.push_back(line.row->number);
    }
    for (const auto& [key, it] : words)
      warn_once(
          {RemarkCode::no_temperature, {{"text", it.first}, Detail::wholes("rows", it.second)}});
  }

  /// What goes by where each line goes: the trucks' prices, and its last day to leave.
  void settle_places(const Carriers& carriers) {
    const bool has_dates = table_.has(Field::due, Field::delivery_date);
    if (!carriers.has_rates && !has_dates) return;
    std::vector<Delivery> deliveries;
    deliveries.reserve(lines_.size());
    for (BoxLine& line : lines_) deliveries.push_back({&line.box, line.place});
    if (carriers.has_rates)
      warn_of(price_by_place(shipment_, carriers.fleet, deliveries, table_.options(), place_,
                             order_.faults));
    warn_of(allow_for_transit(lines_, deliveries, shipment_, table_, carriers.has_calendar_days));
  }

  void group_by_order() {
    std::vector<Box*> boxes;
    boxes.reserve(lines_.size());
    for (BoxLine& line : lines_) boxes.push_back(&line.box);
    warn_of(keep_orders_whole(boxes, shipment_.trucks, shipment_.rules));
  }

  void warn_of(const std::vector<Remark>& warnings) {
    for (const Remark& warning : warnings) warn_once(warning);
  }

  void warn_of_no_weights() {
    const bool has_limits = std::ranges::any_of(
        shipment_.trucks, [](const TruckType& it) { return it.payload || it.axles; });
    const bool has_column = table_.has(Field::weight, Field::line_weight);
    if (has_limits && !has_column && !lines_.empty() &&
        std::ranges::all_of(lines_, [](const BoxLine& it) { return it.box.weight.ticks == 0; }))
      warn_once({RemarkCode::no_weights});
  }

  /// The shipment has the warning, but a table of many shipments tells it only for the first.
  void warn_once(const Remark& warning) {
    shipment_.warnings.push_back(warning);
    // Each shipment that will be late is worth a line.
    if (warning.code == RemarkCode::arrives_late) {
      remarks_.warnings.push_back(placed(warning));
    } else if (told_.contains(warning.code) ||
               std::ranges::count(remarks_.warnings, warning.code, &Remark::code) == 0) {
      told_.insert(warning.code);
      remarks_.warnings.push_back(table_.sheet().remark(warning.code, warning.details));
    }
  }

  /// Returns each line's row of the shipment.
  std::vector<std::size_t> add_up_lines() {
    std::ranges::stable_sort(lines_, {}, [](const BoxLine& line) {
      return std::tuple_cat(picking_of(line.box), std::tie(line.box.order, line.box.description));
    });
    std::vector<Box>& boxes = shipment_.boxes;
    std::vector<std::size_t> rows;
    for (const BoxLine& line : lines_) {
      if (!boxes.empty() && picking_of(boxes.back()) == picking_of(line.box) &&
          boxes.back().order == line.box.order) {
        boxes.back().quantity += line.box.quantity;
        if (boxes.back().description.empty()) boxes.back().description = line.box.description;
      } else {
        boxes.push_back(line.box);
      }
      rows.push_back(boxes.size() - 1);
      order_.lines.push_back({line.row->number, rows.back(), line.box.quantity});
    }
    const std::string example = make_ids_unique(boxes);
    if (!order_.name.empty()) return rows;
    if (boxes.size() < lines_.size()) remarks_.notes.push_back(placed({RemarkCode::rows_added_up}));
    if (!example.empty())
      remarks_.notes.push_back(placed({RemarkCode::ids_made_unique, {{"example", example}}}));
    return rows;
  }

  /// Of the carriers that offer the type, the cheapest for the trip, so that no saving is
  /// overstated. None if the rows name no one type of the fleet, or one with no price for them.
  std::optional<std::size_t> type_of_trip(const std::vector<const BoxLine*>& lines) {
    std::vector<std::string> named;
    std::set<std::int64_t> stops;
    for (const BoxLine* line : lines) {
      stops.insert(line->box.stop);
      if (line->trip_truck.empty()) continue;
      const std::vector<std::string> its = trucks_named(line->trip_truck, *line, Field::trip_truck);
      if (its.empty()) return std::nullopt;
      if (!named.empty() && named != its) {
        refuse(*line, Field::trip_truck,
               errors::trip_with_two_trucks(line->trip, std::min(named[0], its[0]),
                                            std::max(named[0], its[0])));
        return std::nullopt;
      }
      named = its;
    }
    if (named.empty() && names_.size() > 1) return std::nullopt;
    const std::vector<std::int64_t> calls(stops.begin(), stops.end());
    std::optional<std::pair<Money, std::size_t>> cheapest;
    for (std::size_t i = 0; i < shipment_.trucks.size(); ++i) {
      const TruckType& truck = shipment_.trucks[i];
      const auto has_a_price = [&](std::int64_t stop) {
        return truck.cost_to.empty() || truck.cost_to.contains(stop);
      };
      const std::pair offer(trip_freight(truck, calls), i);
      if (is_listed(named, truck) && std::ranges::all_of(calls, has_a_price))
        cheapest = std::min(offer, cheapest.value_or(offer));
    }
    return cheapest ? std::optional(cheapest->second) : std::nullopt;
  }

  using TripLines = std::map<std::string, std::vector<const BoxLine*>>;

  /// A trip's cost stands on any or all of its rows, and the others are empty or 0. Rows that
  /// differ may hold shares of it, and so may rows that agree. Then no cost is believed.
  std::map<std::string, Money> costs_paid(const TripLines& trips) {
    std::map<std::string, Money> costs;
    for (const auto& [name, lines] : trips) {
      const BoxLine* first = nullptr;
      for (const BoxLine* line : lines) {
        const Money cost = line->trip_cost.value_or(Money{});
        if (name.empty() || cost == Money{}) continue;
        if (first == nullptr) first = line;
        if (costs.try_emplace(name, cost).first->second == cost) continue;
        const auto [row, other_row] = std::minmax(first->row->number, line->row->number);
        order_.why_not_as_paid = {RemarkCode::trip_costs_differ,
                                  {{"trip", name}, {"row", row}, {"other_row", other_row}}};
        remarks_.warnings.push_back(placed(*order_.why_not_as_paid));
        return {};
      }
    }
    return costs;
  }

  /// For a line of a trip that has neither a type nor a cost.
  [[nodiscard]] Remark why_unpriced(const BoxLine& line, bool others_are_paid) const {
    const Detail row{"row", line.row->number};
    if (line.trip.empty()) return {RemarkCode::trip_missing, {row}};
    if (!line.trip_truck.empty()) return {RemarkCode::trip_truck_not_priced, {row}};
    if (others_are_paid) return {RemarkCode::trip_without_price, {{"trip", line.trip}, row}};
    if (!table_.has(Field::trip_truck)) return {RemarkCode::trip_truck_column_missing};
    return {RemarkCode::trip_truck_missing, {row}};
  }

  void gather_trips(const std::vector<std::size_t>& rows) {
    TripLines trips;
    for (const BoxLine& line : lines_) trips[line.trip].push_back(&line);
    const std::map<std::string, Money> costs = costs_paid(trips);
    std::optional<Remark> gap;
    for (const auto& [name, lines] : trips) {
      const std::optional<std::size_t> type = name.empty() ? std::nullopt : type_of_trip(lines);
      const auto paid = costs.contains(name) ? std::optional(costs.at(name)) : std::nullopt;
      if (!type && !paid) {
        gap = why_unpriced(*lines.front(), !costs.empty());
        continue;
      }
      std::map<std::size_t, std::int64_t> boxes;
      for (const BoxLine* line : lines)
        boxes[rows[static_cast<std::size_t>(line - lines_.data())]] += line->box.quantity;
      order_.trips.push_back({name, type, {boxes.begin(), boxes.end()}, paid});
    }
    if (!gap) return;
    order_.trips.clear();
    order_.why_no_trips = gap;
    if (order_.faults.empty()) remarks_.warnings.push_back(placed(*gap));
  }

  const Table& table_;
  Remarks& remarks_;
  Place place_;
  std::vector<BoxLine> lines_;
  Order order_;
  Shipment shipment_;
  /// By a truck's name, with or without its carrier: the names of the trucks that it stands for.
  std::map<std::string, std::vector<std::string>> names_;
  /// Those names, by their folded ones.
  std::map<std::string, std::string> spellings_;
  /// The kinds of warning that this shipment was the first to have.
  std::set<RemarkCode> told_;
};

}  // namespace

std::vector<Remark> assume_temperatures(std::span<const FleetEntry> fleet,
                                        std::vector<TruckType>& trucks) {
  std::vector<Remark> warnings;
  std::set<std::string_view> told;
  for (std::size_t i = 0; i < fleet.size(); ++i) {
    std::optional<Temperatures>& range = trucks[i].temperature;
    if (!fleet[i].is_refrigerated || (range && !fleet[i].is_temperature_assumed)) continue;
    range = range.value_or(kUsualTemperatures);
    if (told.insert(fleet[i].type).second)
      warnings.push_back(
          {RemarkCode::truck_temperature_assumed, temperature_details({*range}, fleet[i].type)});
  }
  return warnings;
}

Order make_order(const std::string& name, BoxLines boxes, const Table& table,
                 const Carriers& carriers, const RuleOverrides& rules, Remarks& remarks) {
  return OrderMaker(name, std::move(boxes), table, remarks).make(carriers, rules);
}

}  // namespace estiva::io
