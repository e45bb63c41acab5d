#include "io/shipment_json.hpp"

#include <array>
#include <unordered_map>

#include "core/limits.hpp"
#include "core/words/errors/json.hpp"
#include "core/words/errors/values.hpp"
#include "io/encoding.hpp"
#include "io/shipment_fields.hpp"

namespace estiva::io {
namespace {

/// Reads the entries of a list. Their first field is an id or a name, which must be unique.
template <class Part>
class Entries {
 public:
  Entries(const Fields<Part>& fields, std::size_t expected, Sentence cure)
      : fields_(&fields), cure_(std::move(cure)) {
    seen_.reserve(expected);
  }

  Part read(const JsonValue& object, const Known& known = {}) {
    object.allow_fields(fields_->names);
    const JsonValue field = object.required(fields_->names.front());
    const std::string_view name = field.text();
    if (name.empty()) field.refuse(errors::text_empty());
    if (const auto [first, is_new] = seen_.try_emplace(name, field); !is_new)
      field.refuse(errors::name_repeated(name, first->second.path(), cure_));
    return fields_->read(object, known);
  }

 private:
  const Fields<Part>* fields_;
  Sentence cure_;
  std::unordered_map<std::string_view, JsonValue> seen_;
};

template <class Type>
std::vector<Type> read_types(const std::vector<JsonValue>& items, const Fields<Type>& fields) {
  Entries entries(fields, items.size(), errors::own_name());
  std::vector<Type> types;
  types.reserve(items.size());
  for (const JsonValue& item : items) types.push_back(entries.read(item));
  return types;
}

std::vector<PalletType> read_pallet_types(const JsonValue& list) {
  const std::vector<JsonValue> items = list.items();
  if (std::ssize(items) > limits::kPalletTypes)
    list.refuse(errors::too_many_pallet_types(limits::kPalletTypes));
  return read_types(items, pallet_fields());
}

std::vector<TruckType> read_trucks(const JsonValue& root, bool may_have_none) {
  if (may_have_none && !root.optional("trucks")) return {};
  const JsonValue list = root.required("trucks");
  const std::vector<JsonValue> items = list.items();
  if (items.empty() && !may_have_none) list.refuse(errors::no_trucks());
  if (std::ssize(items) > limits::kTruckTypes)
    list.refuse(errors::too_many_truck_types(limits::kTruckTypes));
  return read_types(items, truck_fields());
}

std::vector<Box> read_boxes(const JsonValue& list, const TruckNames& fleet,
                            std::span<const PalletType> pallets) {
  const std::vector<JsonValue> items = list.items();
  const auto require_within_limit = [](const JsonValue& place, std::int64_t count) {
    if (count <= limits::kBoxes) return;
    place.refuse(errors::too_many_boxes(limits::kBoxes));
  };
  require_within_limit(list, std::ssize(items));
  Entries rows(box_fields(), items.size(), errors::own_id());
  std::vector<Box> boxes;
  boxes.reserve(items.size());
  std::int64_t count = 0;
  for (const JsonValue& item : items) {
    count += boxes.emplace_back(rows.read(item, {&fleet, pallets})).quantity;
    require_within_limit(item, count);
  }
  return boxes;
}

Unit read_unit(const JsonValue& root, std::optional<Unit> given) {
  const std::optional<JsonValue> field = root.optional("unit");
  if (!field) {
    if (given) return *given;
    root.refuse(errors::unit_missing());
  }
  const Unit unit = field->word(parse_unit);
  if (given && *given != unit) field->refuse(errors::unit_differs(name_of(unit), name_of(*given)));
  return unit;
}

}  // namespace

Shipment shipment_in(const JsonValue& root, std::optional<Unit> unit,
                     const OtherTrucks& other_trucks, const MorePallets& more_pallets) {
  static constexpr auto kFields = std::to_array<std::string_view>(
      {"version", "name", "unit", "rules", "trucks", "boxes", "pallets", "$schema"});
  root.require_known_version();
  if (root.optional("summary") && !root.optional("boxes")) root.refuse(errors::plan_for_shipment());
  root.allow_fields(kFields);
  Shipment shipment;
  if (const auto field = root.optional("name")) shipment.name = field->text();
  shipment.unit = read_unit(root, unit);
  if (const auto field = root.optional("rules")) {
    field->allow_fields(rule_fields().names);
    shipment.rules = rule_fields().read(*field);
  }
  if (const auto field = root.optional("pallets")) shipment.pallets = read_pallet_types(*field);
  root.attempt([&] {
    if (more_pallets) more_pallets(shipment.unit, shipment.pallets);
    shipment.trucks = other_trucks ? other_trucks(shipment.unit, shipment.name)
                                   : read_trucks(root, !shipment.pallets.empty());
  });
  if ((shipment.trucks.empty() && other_trucks) ||
      std::ssize(shipment.trucks) > limits::kTruckTypes) {
    root.refuse(errors::fleet_size(shipment.trucks.size(), limits::kTruckTypes));
  }
  shipment.boxes =
      read_boxes(root.required("boxes"), TruckNames(shipment.trucks), shipment.pallets);
  return shipment;
}

Shipment parse_shipment(std::string text, std::string source, std::optional<Unit> unit) {
  const JsonDocument document = parse_json(std::move(text), std::move(source));
  return shipment_in(JsonValue(document), unit);
}

Shipment shipment_from(const JsonDocument& document) {
  // For a file, the parser tests these two.
  for (std::size_t i = 0; i < document.nodes.size(); ++i) {
    const std::string_view content = document.view(document.nodes[i].content);
    const JsonValue value(document, i);
    if (content.size() > limits::kTextBytes)
      value.refuse(errors::text_too_long(limits::kTextBytes));
    if (!is_utf8(content)) value.refuse(errors::text_not_utf8());
  }
  return shipment_in(JsonValue(document));
}

}  // namespace estiva::io
