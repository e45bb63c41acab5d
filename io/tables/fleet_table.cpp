#include "io/tables/fleet_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/contradictions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/plain_columns.hpp"
#include "io/tables/temperatures.hpp"
#include "io/tables/transit.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

void read_axles(RowReader& cells, FleetEntry& entry, Remarks& remarks) {
  const Table& table = cells.table();
  const std::size_t earlier_faults = cells.faults().size();
  TypedAxles axles;
  bool is_sure = false;
  std::size_t filled = 0;
  for (const Field field : kAxleFields) {
    if (cells.is_empty(field)) continue;
    ++filled;
    is_sure |= !table.column(field)->is_guess;
    if (spec_of(field).type == ValueType::length) {
      if (const auto place = cells.position(field, entry.hold.unit)) axles.places[field] = *place;
    } else if (const auto weight = cells.weight(field, limits::kPayload)) {
      axles.weights[field] = *weight;
    }
  }
  // A wheelbase alone says nothing about loads.
  if (cells.faults().size() > earlier_faults ||
      filled > axles.places.size() + axles.weights.size() || (axles.weights.empty() && !is_sure))
    return;
  // Beside an empty weight, "Front axle limit" is the gross one.
  for (const auto& [most, limit, empty] :
       {std::array{Field::front_max, Field::front_limit, Field::front_empty},
        std::array{Field::rear_max, Field::rear_limit, Field::rear_empty}}) {
    if (!axles.weights.contains(most) || !axles.weights.contains(empty) ||
        axles.weights.contains(limit) || table.column(most)->is_guess ||
        table.column(most)->header.starts_with(spec_of(most).name))
      continue;
    axles.weights[limit] = axles.weights.extract(most).mapped();
  }
  const std::optional<Field> missing = axles.missing();
  if (missing && !is_sure) {
    warn_once(table.sheet().remark(RemarkCode::axles_not_read,
                                   {{"type", entry.truck.name}, {"field", spec_of(*missing).name}}),
              remarks);
    return;
  }
  const bool is_misplaced = !missing && axles.exact_places()[0] >= axles.exact_places()[1];
  cells.attempt(missing.value_or(is_misplaced ? Field::rear_x : Field::name),
                [&] { entry.set_axles(axles); });
}

void read_cold(RowReader& cells, FleetEntry& entry, Remarks& remarks) {
  std::optional<Field> source;
  const std::optional<TypedTemperature> typed = read_temperature(cells, Role::fleet, source);
  std::optional<bool> is_cold = cells.yes_or_no(Field::refrigerated);
  if (typed) {
    entry.truck.temperature = typed->range;
    entry.is_temperature_assumed = typed->is_assumed;
    is_cold = true;
  } else if (source) {
    const std::optional<bool> said = needs_cold(cells.text(*source).value_or(""));
    if (!is_cold) is_cold = said;
    if (!said)
      warn_once(cells.table().sheet().remark(
                    RemarkCode::handling_not_read,
                    {{"headers", in_quotes(cells.table().column(*source)->header)}}),
                remarks);
  }
  entry.is_refrigerated =
      is_cold.value_or(entry.is_refrigerated || names_a_refrigerated_truck(entry.truck.name));
  if (!entry.is_refrigerated) entry.truck.temperature.reset();
}

void read_height_or_width(RowReader& cells, Field field, Unit unit,
                          std::optional<ExactLength>& side) {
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
void read_figures(RowReader& cells, FleetEntry& entry, bool has_model, Remarks& remarks) {
  if (const auto hold = cells.size(has_model)) entry.hold = *hold;
  // Beside a destination, the cost is a rate.
  const bool is_a_rate = !cells.is_empty(Field::destination);
  static const auto plain = plain_among(truck_fields(), Role::fleet);
  for (const auto& [field, it] : plain) {
    if (field != Field::cost || !is_a_rate) it->read_cell(cells, field, entry.truck);
  }
  entry.has_price |= !is_a_rate && !cells.is_empty(Field::cost);
  if (!cells.is_empty(Field::available)) entry.is_stock_shared = cells.is_empty(Field::shipment);
  read_obstacles(cells, entry);
  read_axles(cells, entry, remarks);
  read_clearance(cells, entry);
  read_height_or_width(cells, Field::door_width, entry.hold.unit, entry.door_width);
  read_height_or_width(cells, Field::door_height, entry.hold.unit, entry.door_height);
  read_height_or_width(cells, Field::load_line, entry.hold.unit, entry.load_line);
  read_cold(cells, entry, remarks);
}

/// The app writes a preset's sizes out, and numbers its name if it is taken.
const Preset* preset_with(std::string_view name, const ExactSize& hold) {
  const Preset* preset = preset_named(name);
  if (preset == nullptr) preset = preset_named(name.substr(0, name.find_last_not_of("0123456789")));
  const std::optional<FleetEntry> typical =
      preset == nullptr ? std::nullopt : preset_entry(preset->name);
  return typical && typical->hold.sides == hold.sides ? preset : nullptr;
}

/// Such as "1360x245x270cm #2". The row's number tells apart those of one size.
std::string name_by_sizes(const Table& table, const Row& row) {
  const ExactSize hold = size_in(table, row);
  const auto side = [&](ExactLength it) { return length_text(rounded_down(it, hold.unit)); };
  return fmt::format("{}{} #{}", list_text(hold.sides, "x", side), name_of(hold.unit), row.number);
}

}  // namespace

void FleetEntry::take_figures_of(const Preset& preset) {
  if (preset.is_for_roads() && !truck.axles) truck.preset = preset.name;
  if (preset.load_line == 0) return;
  is_refrigerated = true;
  truck.temperature = kPresetTemperatures;
  load_line = exact_length(Amount::whole(preset.load_line), Unit::cm);
}

void FleetEntry::set_axles(const TypedAxles& axles) {
  if (const std::optional<Field> missing = axles.missing())
    throw ValueError(errors::axle_field_missing(spec_of(*missing).name));
  axle_places = axles.exact_places();
  truck.axles = axles.in_unit(hold.unit);
  truck.preset.clear();
}

void FleetEntry::set_clearance(std::size_t axis, ExactLength length) {
  if (length < ExactLength{}) throw ValueError(errors::clearance_below_zero());
  (clearance ? *clearance : clearance.emplace()).at(axis) = length;
}

TruckType FleetEntry::in_unit(Unit unit) const {
  TruckType sized = truck;
  const auto converted = [&](ExactLength length) {
    const Length ticks = rounded_down(length, unit);
    if (std::abs(ticks) <= limits::kSide * power_of_ten(kLengthPlaces)) return ticks;
    throw ValueError(errors::truck_too_large(truck.name, limits::kSide, name_of(unit)));
  };
  for (const std::size_t axis : kAxes) sized.hold[axis] = converted(hold.sides[axis]);
  if (sized.axles) {
    sized.axles->front.x = converted(axle_places[0]);
    sized.axles->rear.x = converted(axle_places[1]);
    require_in_order(*sized.axles);
  }
  if (door_width || door_height)
    sized.door = {converted(door_width.value_or(hold.sides[kY])),
                  converted(door_height.value_or(hold.sides[kZ]))};
  if (load_line) sized.load_line = std::max<Length>(1, converted(*load_line));
  for (const ExactObstacle& obstacle : obstacles)
    sized.obstacles.push_back(obstacle.in_unit(unit, sized.hold));
  if (const auto& free = clearance) {
    keep_clear(sized, {rounded_up((*free)[kX], unit), rounded_up((*free)[kY], unit),
                       rounded_up((*free)[kZ], unit)});
  }
  return sized;
}

void Fleet::read(const Table& table, Unknown unknown, const std::string& carrier) {
  // The rows that others take their figures from come first.
  std::vector<std::pair<std::array<bool, 3>, const Row*>> rows;
  for (const Row* row : table.rows()) {
    const RowReader cells(table, *row, doubts_);
    const bool is_a_rate = !cells.is_empty(Field::destination);
    rows.push_back({{is_a_rate, !is_a_rate && !cells.is_empty(Field::shipment),
                     !cells.has_size() && (is_a_rate || !cells.is_empty(Field::carrier))},
                    row});
  }
  std::ranges::stable_sort(rows, {}, [](const auto& it) { return it.first; });
  const bool is_a_matrix = !table.columns().prices.empty();
  for (const auto& [kind, row] : rows) {
    RowReader cells(table, *row, doubts_);
    if (table.has(Field::name) && cells.is_empty(Field::name))
      cells.refuse(Field::name, errors::truck_name_empty());
    const std::string name = cells.is_empty(Field::name) ? name_by_sizes(table, *row)
                                                         : cells.text(Field::name).value_or("");
    if (is_a_matrix || !cells.is_empty(Field::destination)) {
      read_prices(cells, name, cells.text(Field::carrier).value_or(carrier), unknown);
    } else {
      read_type(cells, name);
    }
    faults_.add(cells.faults());
  }
  if (empty() && faults_.empty()) faults_.add(errors::fleet_empty().at(table.place()));
  if (!skipped_.empty())
    remarks_.warnings.push_back(
        table.sheet().remark(RemarkCode::types_not_in_fleet, {{"types", few_names(skipped_)}}));
  skipped_.clear();
  figures_.clear();
}

bool Fleet::add(FleetEntry entry) {
  const Key key{"", entry.truck.name, folded(entry.truck.carrier)};
  if (entries_.contains(key)) return false;
  enter(key, std::move(entry));
  return true;
}

Fleet::Listed& Fleet::enter(const Key& key, FleetEntry entry) {
  spellings_.try_emplace(folded(key.type), key.type);
  if (const Preset* preset = preset_named(key.type))
    spellings_.try_emplace('#' + std::string(preset->name), key.type);
  return entries_[key] = {std::move(entry)};
}

std::optional<std::string> Fleet::type_named(std::string_view name) const {
  auto found = spellings_.find(folded(name));
  if (const Preset* preset = found == spellings_.end() ? preset_named(name) : nullptr)
    found = spellings_.find('#' + std::string(preset->name));
  return found == spellings_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<const Fleet::Listed*> Fleet::listed(const std::string& shipment,
                                                const std::string& type) const {
  std::vector<const Listed*> all;
  for (auto it = entries_.lower_bound({shipment, type});
       it != entries_.end() && it->first.shipment == shipment && it->first.type == type; ++it)
    all.push_back(&it->second);
  return all;
}

FleetEntry Fleet::new_entry(RowReader& cells, const std::string& name) {
  const std::optional<FleetEntry> preset = cells.has_size() ? std::nullopt : preset_entry(name);
  FleetEntry entry = preset.value_or(FleetEntry{});
  entry.truck.name = name;
  const Preset* same = preset_with(name, size_in(cells.table(), cells.row()));
  if (same != nullptr) entry.take_figures_of(*same);
  read_figures(cells, entry, preset.has_value(), remarks_);
  if (preset) {
    remarks_.warnings.push_back(cells.table().sheet().remark(
        RemarkCode::preset_in_fleet, {{"truck", name},
                                      {"sizes", preset_named(name)->sizes},
                                      {"payload", entry.truck.payload.value_or(Weight{})}}));
  }
  return entry;
}

void Fleet::read_type(RowReader& cells, const std::string& name) {
  std::string carrier = cells.text(Field::carrier).value_or("");
  Key key{cells.text(Field::shipment).value_or(""), name, folded(carrier)};
  // A lane's row, or a further carrier's, need give only its price.
  const std::vector<const Listed*> models = listed("", name);
  const auto same = entries_.find({"", name, key.carrier});
  const bool has_model = !models.empty() && (!key.shipment.empty() || !cells.has_size());
  FleetEntry entry = has_model ? models.front()->entry : new_entry(cells, name);
  if (has_model && same != entries_.end()) entry = same->second.entry;
  if (has_model && carrier.empty() && models.size() == 1 && !key.shipment.empty()) {
    carrier = entry.truck.carrier;
    key.carrier = folded(carrier);
  }
  const bool is_a_new_offer = !has_model || (key.shipment.empty() && same == entries_.end());
  if (has_model && is_a_new_offer) {
    entry.has_price = false;
    entry.truck.cost = TruckType{}.cost;
  }
  if (has_model) read_figures(cells, entry, true, remarks_);
  entry.truck.carrier = carrier;
  entry.has_lane_price = !key.shipment.empty() && !cells.is_empty(Field::cost);
  if (is_a_new_offer) check_price(cells, key, entry);
  if (const auto first = entries_.find(key); first != entries_.end()) {
    cells.refuse(Field::name, first->second.row > 0
                                  ? errors::truck_name_repeated(name, first->second.row)
                                  : errors::truck_name_taken());
    return;
  }
  enter(key, std::move(entry)).row = cells.row().number;
}

std::optional<Fleet::Key> Fleet::offer_in(RowReader& cells, const std::string& name,
                                          const std::string& carrier, Unknown unknown) {
  const std::string shipment = cells.text(Field::shipment).value_or("");
  // Rows with sizes of their own are two types, even if their names stand for one preset.
  const bool is_known =
      cells.has_size() ? spellings_.contains(folded(name)) : type_named(name).has_value();
  Key key{shipment, is_known ? type_named(name).value_or(name) : name, folded(carrier)};
  const Key for_all{"", key.type, key.carrier};
  const std::vector<const Listed*> models = listed("", key.type);
  // Prices that name no carrier are for whoever has the type.
  if (carrier.empty() && !models.empty() && !entries_.contains(for_all)) return key;
  if (models.empty() && !listed(shipment, key.type).empty() && carrier.empty()) return key;
  if (models.empty()) {
    const bool is_a_preset = unknown == Unknown::preset && preset_named(name) != nullptr;
    if (!cells.has_size() && !is_a_preset && !cells.table().columns().has_sizes()) {
      skipped_.insert(name);
      return std::nullopt;
    }
    enter(for_all, new_entry(cells, key.type)).entry.truck.carrier = carrier;
  } else if (!entries_.contains(for_all)) {
    FleetEntry entry = models.front()->entry;
    const auto plain = entries_.find({"", key.type, ""});
    if (plain != entries_.end()) plain->second.is_model = true;
    entry.has_price &= plain != entries_.end();
    entry.truck.carrier = carrier;
    enter(for_all, std::move(entry));
  }
  if (!entries_.contains(key)) enter(key, entries_.at(for_all).entry);
  if (!models.empty() || !shipment.empty())
    read_figures(cells, entries_.at(key).entry, true, remarks_);
  check_figures(cells, key);
  return key;
}

/// The rows of one type and carrier may repeat its figures, but not change them.
void Fleet::check_figures(RowReader& cells, const Key& key) {
  constexpr std::array kByPlace{Field::name,        Field::carrier, Field::shipment,
                                Field::destination, Field::state,   Field::cost,
                                Field::transit_days};
  const Table& table = cells.table();
  for (const auto& [field, column] : table.columns().read) {
    if (std::ranges::count(kByPlace, field) > 0 || cells.is_empty(field)) continue;
    const Row& first = *figures_.try_emplace({key, field}, &cells.row()).first->second;
    const std::optional<double> number = table.number_at(first, column);
    if (first.at(column.index).text != cells.row().at(column.index).text &&
        (number ? number != table.number_at(cells.row(), column)
                : folded(first.at(column.index).text) != folded(cells.row().at(column.index).text)))
      cells.refuse(field, errors::figure_differs(first.number));
  }
}

void Fleet::read_prices(RowReader& cells, const std::string& name, const std::string& carrier,
                        Unknown unknown) {
  const std::vector<PriceColumn>& columns = cells.table().columns().prices;
  const std::string place = cells.place(Field::destination);
  if (cells.table().has(Field::name) || columns.empty()) {
    const std::optional<Key> key = offer_in(cells, name, carrier, unknown);
    if (!key) return;
    if (columns.empty()) read_rate(cells, *key, place, cells.table().column(Field::cost));
    for (const PriceColumn& column : columns) read_rate(cells, *key, column.header, &column);
    return;
  }
  if (place.empty()) cells.refuse(Field::destination, errors::destination_empty());
  for (const PriceColumn& column : columns) {
    if (const auto key = offer_in(cells, column.type,
                                  column.carrier.empty() ? carrier : column.carrier, unknown))
      read_rate(cells, *key, place, &column);
  }
}

void Fleet::read_rate(RowReader& cells, const Key& key, const std::string& place,
                      const Column* column) {
  Rate rate{column == nullptr ? std::nullopt : cells.rate(*column), std::nullopt,
            cells.row().number};
  if (const std::optional<std::string> days = cells.text(Field::transit_days); days && rate.price) {
    const std::string& header = cells.table().column(Field::transit_days)->header;
    cells.attempt(Field::transit_days, [&] { rate.days = parse_transit_days(*days, header); });
    has_calendar_days_ |= says_calendar_days(header) || says_calendar_days(*days);
  }
  Rate& first = rates_[key].add(place, rate).first.value;
  if (first.price && rate.price && first.price != rate.price)
    faults_.add(errors::rate_repeated(key.type, place, first.row)
                    .at(cells.table().place_of(cells.row(), column)));
  if (!first.price) first = rate;
  first.days = std::max(first.days, rate.days);
}

/// A truck with no price would cost 1, and win over all that have one.
void Fleet::check_price(RowReader& cells, const Key& key, const FleetEntry& entry) {
  const Table& table = cells.table();
  const Column* cost = table.column(Field::cost);
  if (cost == nullptr || !cells.is_empty(Field::cost) || entry.truck.available == 0) return;
  const Column* lane = table.column(Field::shipment);
  const auto is_priced_for_all = [&](const Row* row) {
    const bool is_for_all = lane == nullptr || row->at(lane->index).text.empty();
    return (is_for_all || !key.shipment.empty()) && table.number_at(*row, *cost) > 1;
  };
  if (std::ranges::any_of(table.rows(), is_priced_for_all)) {
    price_faults_.add(
        errors::price_empty(table.flag_for(*cost, "ignore")).at(table.place_of(cells.row(), cost)));
    return;
  }
  price_warnings_.push_back(
      table.sheet().remark(RemarkCode::assumed_cost, {{"cell_row", cells.row().number},
                                                      {"cell_column", column_letters(cost->index)},
                                                      {"header", cost->header}}));
}

void Fleet::finish() {
  if (!has_rates()) {
    faults_.add(price_faults_);
    std::ranges::move(price_warnings_, std::back_inserter(remarks_.warnings));
    return;
  }
  std::set<std::string_view> unpriced;
  for (const auto& [key, it] : entries_) unpriced.insert(key.type);
  for (const auto& [key, it] : entries_) {
    if (it.entry.has_price) unpriced.erase(key.type);
  }
  for (const auto& [key, rates] : rates_) unpriced.erase(key.type);
  if (!unpriced.empty())
    remarks_.warnings.push_back({RemarkCode::type_without_rates, {{"types", few_names(unpriced)}}});
}

bool Fleet::has_prices() const {
  return std::ranges::any_of(
      entries_, [](const auto& it) { return it.second.entry.truck.cost != TruckType{}.cost; });
}

std::set<std::string_view> Fleet::lanes() const {
  std::set<std::string_view> lanes;
  for (const auto& [key, it] : entries_) lanes.insert(key.shipment);
  for (const auto& [key, rates] : rates_) lanes.insert(key.shipment);
  return lanes;
}

Fleet::ByTypeAndCarrier Fleet::listed_for(const std::string& lane) const {
  ByTypeAndCarrier by_type;
  for (const std::string& shipment : std::set<std::string>{"", lane}) {
    for (auto it = entries_.lower_bound({shipment});
         it != entries_.end() && it->first.shipment == shipment; ++it) {
      auto& carriers = by_type[it->first.type];
      // Where one carrier has the type elsewhere, a lane's row takes its place, whoever it names.
      if (!shipment.empty() && it->second.row > 0 && carriers.size() == 1 &&
          listed("", it->first.type) == std::vector{carriers.begin()->second})
        carriers.clear();
      carriers[it->first.carrier] = &it->second;
    }
  }
  return by_type;
}

std::vector<FleetEntry> Fleet::for_shipment(const std::string& lane) const {
  ByTypeAndCarrier by_type = listed_for(lane);
  std::map<std::string, FleetEntry> by_name;
  for (auto& [type, carriers] : by_type) {
    const auto rates_of = [&, name = std::string(type)](const std::string& shipment,
                                                        std::string_view carrier) {
      const auto found = rates_.find({shipment, name, std::string(carrier)});
      return found == rates_.end() ? nullptr : &found->second;
    };
    const auto plain = carriers.find("");
    if (plain != carriers.end() && plain->second->is_model && rates_of("", "") == nullptr &&
        rates_of(lane, "") == nullptr)
      carriers.erase(plain);
    for (const auto& [carrier, it] : carriers) {
      FleetEntry entry = it->entry;
      entry.type = type;
      const bool has_its_own =
          rates_of("", carrier) != nullptr || rates_of(lane, carrier) != nullptr;
      const std::string_view whose = has_its_own ? carrier : "";
      entry.rates = rates_of("", whose);
      if (!lane.empty()) entry.lane_rates = rates_of(lane, whose);
      std::string& name = entry.truck.name;
      if (carriers.size() > 1 && !carrier.empty()) name += " (" + entry.truck.carrier + ')';
      while (by_name.contains(name) || (name != type && by_type.contains(name))) name += '+';
      by_name[name] = entry;
    }
  }
  const auto entries = std::views::values(by_name);
  return {entries.begin(), entries.end()};
}

}  // namespace estiva::io
