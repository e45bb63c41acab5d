#include "io/tables/truck_flag.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/options.hpp"
#include "core/words/errors/tables.hpp"
#include "core/words/errors/values.hpp"
#include "io/shipment_fields.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/listed_headers.hpp"
#include "io/tables/temperatures.hpp"

namespace estiva::io {
namespace {

Amount amount_in(const Numeral& numeral) {
  return amount_of(numeral.digits, mark_shown_by(numeral.digits).value_or(DecimalMark::point));
}

Unit believable_unit(const std::vector<Numeral>& sides, std::optional<Unit> boxes_unit) {
  const auto width_is_within = [&](Unit unit, double least, double most) {
    const double width =
        amount_in(sides[kY]).approximate() * metres(power_of_ten(kLengthPlaces), unit);
    return width >= least && width <= most;
  };
  if (boxes_unit && width_is_within(*boxes_unit, 0.5, 4.5)) return *boxes_unit;
  for (const Unit unit : {Unit::cm, Unit::m, Unit::mm, Unit::in, Unit::ft}) {
    if (width_is_within(unit, 1.3, 3.2)) return unit;
  }
  throw ValueError(errors::truck_unit_missing());
}

ExactSize hold_of(const std::vector<Numeral>& sides, std::optional<Unit> given,
                  std::optional<Unit> boxes_unit) {
  ExactSize hold;
  for (const std::size_t axis : kAxes) {
    const std::string& word = sides[axis].unit;
    if (word.empty() && !given) given = believable_unit(sides, boxes_unit);
    hold.unit = word.empty() ? given.value_or(Unit::cm) : typed_unit(word);
    hold.sides[axis] = exact_side(amount_in(sides[axis]), hold.unit);
  }
  return hold;
}

/// Sizes with no unit are in the hold's.
void set_door(std::string_view text, FleetEntry& entry) {
  entry.door_width = entry.door_height = std::nullopt;
  if (text == "none") return;
  // The reader of sizes wants three, so a door is given a length of 1.
  const std::vector<Numeral> sides = numerals_in_sizes("1x" + std::string(text));
  if (sides.empty()) throw ValueError(errors::not_a_door(text));
  const ExactSize door = typed_size(sides, entry.hold.unit);
  entry.door_width = door.sides[kY];
  entry.door_height = door.sides[kZ];
}

std::optional<std::size_t> clearance_axis(std::string_view key) {
  for (const std::size_t axis : kAxes) {
    if (folded(key) == fmt::format("clearance {}", kClearanceNames[axis])) return axis;
  }
  return std::nullopt;
}

void set_temperatures(std::string_view value, FleetEntry& entry) {
  const std::optional<TypedTemperature> typed = temperature_in(value, Role::fleet);
  if (!typed) throw ValueError(errors::not_a_temperature(value));
  entry.truck.temperature = typed->range;
  entry.is_refrigerated = true;
}

/// False if the key is not about axles.
bool add_axle_figure(std::string_view key, std::string_view value, std::optional<DecimalMark> mark,
                     Unit unit, TypedAxles& axles) {
  std::optional<Claim> claim = claim_of(header_words(key), Role::fleet);
  if (!claim) claim = axle_claim(header_words(key));
  if (!claim || std::ranges::count(kAxleFields, claim->field) == 0) return false;
  if (spec_of(claim->field).type == ValueType::weight) {
    const std::optional<Numeral> numeral = numeral_in(value);
    const std::optional<std::int64_t> named =
        numeral ? weight_unit_named(numeral->unit) : std::nullopt;
    const Weight number =
        parse_payload(plain_number(numeral && named ? numeral->digits : value, mark));
    axles.weights[claim->field] = weight_of(amount_of(to_text(number), DecimalMark::point),
                                            named.value_or(kKilogram), limits::kPayload);
  } else {
    const bool is_ahead = value.starts_with('-');
    axles.places[claim->field] =
        typed_length(value.substr(is_ahead ? 1 : 0), mark, unit) * (is_ahead ? -1 : 1);
  }
  return true;
}

void apply(std::string_view setting, std::optional<DecimalMark> mark, FleetEntry& entry,
           TypedAxles& axles) {
  TruckType& truck = entry.truck;
  const auto [key, value] = halves_of(setting, '=');
  if (key == "cost") {
    truck.cost = parse_cost(plain_number(value, mark));
    entry.has_price = true;
  } else if (key == "payload") {
    truck.payload = parse_payload(plain_number(value, mark));
  } else if (key == "available") {
    truck.available = parse_whole(value, 0, INT64_MAX);
  } else if (key == "stop_cost" || key == "stop-cost") {
    truck.stop_cost = parse_cost(plain_number(value, mark));
  } else if (key == "max_stops" || key == "max-stops") {
    truck.max_stops = parse_whole(value, 1, limits::kStop);
  } else if (key == "obstacle" || key == "obstacles") {
    for (const std::string_view part : split(value, "|"))
      add_obstacle(part, entry.hold.unit, mark, entry.obstacles);
  } else if (key == "door") {
    set_door(value, entry);
  } else if (const std::optional<std::size_t> axis = clearance_axis(key)) {
    entry.set_clearance(*axis, typed_length(value, mark, entry.hold.unit));
  } else if (key == "name" && !value.empty()) {
    truck.name = value;
  } else if (key == "carrier") {
    truck.carrier = value;
  } else if (key == "temperature") {
    set_temperatures(value, entry);
  } else if (key == "load_line" || key == "load-line") {
    entry.load_line = typed_length(value, mark, entry.hold.unit);
    if (entry.load_line < ExactLength::whole(1)) throw ValueError(errors::size_not_positive(value));
  } else if (key == "axles" && value == "none") {
    truck.preset.clear();
  } else if (!add_axle_figure(key, value, mark, entry.hold.unit, axles)) {
    throw ValueError(errors::unknown_truck_setting(setting));
  }
}

}  // namespace

std::string plain_number(std::string_view text, std::optional<DecimalMark> mark) {
  const std::optional<Numeral> numeral = numeral_in(text);
  if (!numeral || !numeral->unit.empty()) return std::string(text);
  if (!is_ambiguous(numeral->digits)) return to_text(amount_in(*numeral));
  if (mark) return to_text(amount_of(numeral->digits, *mark));
  throw ValueError(errors::thousands_or_decimals(text));
}

ExactLength typed_length(std::string_view text, std::optional<DecimalMark> mark, Unit usual) {
  const std::optional<Numeral> numeral = numeral_in(text);
  const TypedLength typed = parse_typed_length(
      numeral ? plain_number(numeral->digits, mark) + numeral->unit : std::string(text));
  return exact_length({typed.number * power_of_ten(Amount::kPlaces - kLengthPlaces)},
                      typed.unit.value_or(usual));
}

ExactSize typed_size(const std::vector<Numeral>& sides, Unit usual) {
  return hold_of(sides, usual, std::nullopt);
}

FleetEntry parse_truck_flag(std::string_view text, const TableOptions& options,
                            std::optional<Unit> boxes_unit, Remarks& remarks) {
  const std::optional<Unit> given = options.unit;
  const std::vector<std::string_view> parts = split(text, ":");
  const std::string_view first = parts.empty() ? "" : parts.front();
  const Preset* preset = preset_named(first);
  const bool is_preset = preset != nullptr;
  const std::vector<Numeral> sides = numerals_in_sizes(is_preset ? preset->sizes : first);
  if (sides.empty()) throw ValueError(errors::not_a_truck(first, preset_names()));
  FleetEntry entry = preset_entry(first).value_or(FleetEntry{});
  if (!is_preset) {
    entry.truck.name = first;
    entry.hold = hold_of(sides, given, boxes_unit);
  }
  const std::string name = entry.truck.name;
  std::string_view door = is_preset ? preset->door : "";
  TypedAxles axles;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    apply(parts[i], options.decimal, entry, axles);
    if (trimmed(parts[i]).starts_with("door")) door = "";
  }
  if (!axles.places.empty() || !axles.weights.empty()) entry.set_axles(axles);
  if (entry.clearance) std::ignore = entry.in_unit(entry.hold.unit);
  entry.is_refrigerated |= names_a_refrigerated_truck(entry.truck.name);
  if (is_preset) {
    remarks.warnings.push_back({RemarkCode::truck_preset,
                                {{"truck", name},
                                 {"sizes", preset->sizes},
                                 {"payload", entry.truck.payload.value_or(Weight{})}}});
    if (!door.empty()) remarks.warnings.back().details.emplace_back("door", door);
  } else if (sides.front().unit.empty() && !given) {
    remarks.warnings.push_back(
        {RemarkCode::truck_unit_assumed, {{"truck", first}, {"unit", name_of(entry.hold.unit)}}});
  }
  return entry;
}

std::optional<FleetEntry> preset_entry(std::string_view name) {
  const Preset* preset = preset_named(name);
  if (preset == nullptr) return std::nullopt;
  // An order's `trucks` may name it, so it keeps the name that it was asked for by.
  const bool is_its_own_name = folded(name) == folded(preset->name);
  FleetEntry entry;
  entry.truck.name = is_its_own_name ? preset->name : name;
  entry.truck.payload = Weight::whole(preset->payload);
  entry.hold = hold_of(numerals_in_sizes(preset->sizes), std::nullopt, std::nullopt);
  if (!preset->door.empty()) set_door(preset->door, entry);
  entry.take_figures_of(*preset);
  return entry;
}

}  // namespace estiva::io
