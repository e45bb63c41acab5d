#include "io/shipment_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_map>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/contradictions.hpp"
#include "io/encoding.hpp"
#include "io/json_value.hpp"
#include "io/suggestion.hpp"

namespace estiva::io {
namespace {

Size read_sides(const JsonValue& object) {
  Size sides{};
  for (const std::size_t axis : kAxes)
    sides[axis] = object.required(kSides[axis]).number(parse_side);
  return sides;
}

/// Reads ids or names, which must be unique.
class Names {
 public:
  Names(std::size_t expected, std::string_view cure) : cure_(cure) { seen_.reserve(expected); }

  std::string read(const JsonValue& field) {
    const std::string_view name = field.text();
    if (name.empty())
      field.refuse(worded("is empty. Give it some text.", "está vazio. Escreva algum texto."));
    if (const auto [first, is_new] = seen_.try_emplace(name, field); !is_new) {
      field.refuse(worded("{} is repeated from {}. {}", "{} já aparece em {}. {}", in_quotes(name),
                          first->second.path(), cure_));
    }
    return std::string(name);
  }

 private:
  std::string_view cure_;
  std::unordered_map<std::string_view, JsonValue> seen_;
};

Rules read_rules(const JsonValue& object) {
  static constexpr auto kFields =
      std::to_array<std::string_view>({"support", "lifo", "safe", "reach", "drop", "strength"});
  object.allow_fields(kFields);
  Rules rules;
  if (const auto field = object.optional("support")) rules.support = field->number(parse_share);
  if (const auto field = object.optional("lifo")) rules.lifo = field->boolean();
  if (const auto field = object.optional("safe")) rules.safe = field->boolean();
  if (const auto field = object.optional("reach")) rules.reach = field->number(parse_distance);
  if (const auto field = object.optional("drop")) rules.drop = field->number(parse_distance);
  if (const auto field = object.optional("strength")) rules.strength = field->number(parse_payload);
  return rules;
}

Axle read_axle(const JsonValue& object) {
  static constexpr auto kFields = std::to_array<std::string_view>({"x", "max"});
  object.allow_fields(kFields);
  return {object.required("x").number(parse_coordinate),
          object.required("max").number(parse_payload)};
}

Axles read_axles(const JsonValue& object) {
  static constexpr auto kFields = std::to_array<std::string_view>({"front", "rear"});
  object.allow_fields(kFields);
  const Axles axles{read_axle(object.required("front")), read_axle(object.required("rear"))};
  object.required("rear").required("x").number([&](std::string_view) { require_in_order(axles); });
  return axles;
}

Door read_door(const JsonValue& object) {
  static constexpr auto kFields = std::to_array<std::string_view>({"width", "height"});
  object.allow_fields(kFields);
  return {object.required("width").number(parse_side),
          object.required("height").number(parse_side)};
}

std::vector<Cuboid> read_obstacles(const JsonValue& list, const Size& hold) {
  static constexpr auto kFields =
      std::to_array<std::string_view>({"x", "y", "z", "dx", "dy", "dz"});
  std::vector<Cuboid> obstacles;
  for (const JsonValue& object : list.items()) {
    if (std::ssize(obstacles) == limits::kObstacles)
      list.refuse(worded("has more than the limit of {} obstacles. Join some into one.",
                         "passa do limite de {} obstáculos. Junte alguns em um só.",
                         limits::kObstacles));
    object.allow_fields(kFields);
    Point low{};
    Size size{};
    for (const std::size_t axis : kAxes) {
      low[axis] = object.required(kFields.at(axis)).number(parse_distance);
      size[axis] = object.required(kFields.at(kAxes.size() + axis)).number(parse_side);
    }
    try {
      require_within(obstacles.emplace_back(Cuboid::at(low, size)), hold);
    } catch (const ValueError& error) {
      object.refuse(error.what());
    }
  }
  return obstacles;
}

TruckType read_truck(const JsonValue& object, Names& names) {
  static constexpr auto kFields = std::to_array<std::string_view>(
      {"name", "length", "width", "height", "cost", "available", "payload", "axles", "door",
       "obstacles", "stop_cost", "max_stops"});
  object.allow_fields(kFields);
  TruckType truck;
  truck.name = names.read(object.required("name"));
  truck.hold = read_sides(object);
  if (const auto field = object.optional("cost")) truck.cost = field->number(parse_cost);
  if (const auto field = object.optional("available")) truck.available = field->whole(0, INT64_MAX);
  if (const auto field = object.optional("payload")) truck.payload = field->number(parse_payload);
  if (const auto field = object.optional("axles")) truck.axles = read_axles(*field);
  if (const auto field = object.optional("door")) truck.door = read_door(*field);
  if (const auto field = object.optional("obstacles"))
    truck.obstacles = read_obstacles(*field, truck.hold);
  if (const auto field = object.optional("stop_cost")) truck.stop_cost = field->number(parse_cost);
  if (const auto field = object.optional("max_stops"))
    truck.max_stops = field->whole(1, limits::kStop);
  return truck;
}

PalletType read_pallet_type(const JsonValue& object, Names& names) {
  static constexpr auto kFields = std::to_array<std::string_view>(
      {"name", "length", "width", "height", "deck", "weight", "payload", "stackable"});
  object.allow_fields(kFields);
  PalletType type{names.read(object.required("name")), read_sides(object)};
  if (const auto field = object.optional("deck")) {
    field->number([&](std::string_view text) {
      type.deck = parse_distance(text);
      require_room(type);
    });
  }
  if (const auto field = object.optional("weight")) type.weight = field->number(parse_box_weight);
  if (const auto field = object.optional("payload")) type.payload = field->number(parse_payload);
  if (const auto field = object.optional("stackable")) type.stackable = field->boolean();
  return type;
}

std::vector<PalletType> read_pallet_types(const JsonValue& list) {
  const std::vector<JsonValue> items = list.items();
  if (std::ssize(items) > limits::kPalletTypes)
    list.refuse(worded("has more than the limit of {} types.", "passa do limite de {} tipos.",
                       limits::kPalletTypes));
  Names names(items.size(),
              worded("Give each type its own name.", "Dê a cada tipo um nome próprio."));
  std::vector<PalletType> types;
  types.reserve(items.size());
  for (const JsonValue& item : items) types.push_back(read_pallet_type(item, names));
  return types;
}

void read_palletising(const JsonValue& object, std::span<const PalletType> types, Box& box) {
  if (const auto field = object.optional("pallet")) {
    field->word([&](std::string_view name) { require_known_pallet(name, types); });
    box.pallet = field->text();
  }
  if (const auto field = object.optional("boxes_per_layer"))
    box.boxes_per_layer = field->whole(1, limits::kBoxes);
  if (const auto field = object.optional("layers_per_pallet"))
    box.layers_per_pallet = field->whole(1, limits::kBoxes);
}

std::array<bool, 3> read_vertical(const JsonValue& list) {
  std::array<bool, 3> vertical{};
  const std::vector<JsonValue> items = list.items();
  if (items.empty())
    list.refuse(worded("is empty. List the sides that may point up, such as \"height\".",
                       "está vazio. Liste os lados que podem ficar na vertical, como \"height\"."));
  for (const JsonValue& item : items) {
    const auto* side = std::ranges::find(kSides, item.text());
    if (side == kSides.end()) {
      item.refuse(worded("{} is not a side. {}", "{} não é um lado. {}", in_quotes(item.text()),
                         suggestion_for(item.text(), kSides)));
    }
    vertical.at(static_cast<std::size_t>(side - kSides.begin())) = true;
  }
  return vertical;
}

std::vector<std::string> read_allowed_trucks(const JsonValue& list, const TruckNames& fleet) {
  std::vector<std::string> names;
  for (const JsonValue& item : list.items())
    item.word([&](std::string_view name) { fleet.add_to(names, name); });
  if (names.empty())
    list.refuse(
        worded("is empty. List the truck types that may carry the box, or remove it to allow all.",
               "está vazio. Liste os tipos de caminhão que podem levar a caixa, ou tire o campo "
               "para permitir todos."));
  return names;
}

void read_restrictions(const JsonValue& object, const TruckNames& fleet, Box& box) {
  if (const auto field = object.optional("max_load")) box.max_load = field->number(parse_payload);
  if (const auto field = object.optional("max_layers"))
    box.max_layers = field->whole(1, limits::kBoxes);
  if (const auto field = object.optional("floor_only")) box.floor_only = field->boolean();
  if (const auto field = object.optional("optional")) box.is_optional = field->boolean();
  if (const auto field = object.optional("group")) {
    box.group = field->text();
    if (box.group.empty())
      field->refuse(worded("is empty. Name the group, or remove the field.",
                           "está vazio. Dê um nome ao grupo, ou tire o campo."));
  }
  if (const auto field = object.optional("trucks")) box.trucks = read_allowed_trucks(*field, fleet);
  if (const auto field = object.optional("ready")) box.window.ready = field->word(parse_date);
  if (const auto field = object.optional("due")) {
    field->word([&](std::string_view text) {
      box.window.due = parse_date(text);
      require_in_order(box.window);
    });
  }
}

bool is_cylinder(const JsonValue& shape) {
  if (shape.text() != "box" && shape.text() != "cylinder")
    shape.refuse(worded(R"({} is not a shape. Use "box" or "cylinder".)",
                        "{} não é um formato. Use \"box\" ou \"cylinder\".",
                        in_quotes(shape.text())));
  return shape.text() == "cylinder";
}

Box read_box(const JsonValue& object, Names& ids, const TruckNames& fleet,
             std::span<const PalletType> pallets) {
  static constexpr auto kFields = std::to_array<std::string_view>({"id",
                                                                   "length",
                                                                   "width",
                                                                   "height",
                                                                   "quantity",
                                                                   "stop",
                                                                   "client",
                                                                   "weight",
                                                                   "vertical",
                                                                   "turn",
                                                                   "fragile",
                                                                   "stackable",
                                                                   "max_load",
                                                                   "group",
                                                                   "trucks",
                                                                   "ready",
                                                                   "due",
                                                                   "max_layers",
                                                                   "floor_only",
                                                                   "description",
                                                                   "order",
                                                                   "shape",
                                                                   "optional",
                                                                   "pallet",
                                                                   "boxes_per_layer",
                                                                   "layers_per_pallet"});
  object.allow_fields(kFields);
  Box box;
  box.id = ids.read(object.required("id"));
  box.sides = read_sides(object);
  if (const auto field = object.optional("quantity"))
    box.quantity = field->whole(1, limits::kBoxes);
  if (const auto field = object.optional("stop")) box.stop = field->whole(1, limits::kStop);
  if (const auto field = object.optional("client")) box.client = field->text();
  if (const auto field = object.optional("weight")) box.weight = field->number(parse_box_weight);
  if (const auto field = object.optional("vertical")) box.vertical = read_vertical(*field);
  if (const auto field = object.optional("turn")) box.turn = field->boolean();
  if (const auto field = object.optional("fragile")) box.fragile = field->boolean();
  if (const auto field = object.optional("stackable")) box.stackable = field->boolean();
  read_restrictions(object, fleet, box);
  read_palletising(object, pallets, box);
  if (const auto field = object.optional("description")) box.description = field->text();
  if (const auto field = object.optional("order")) box.order = field->text();
  if (const auto field = object.optional("shape")) box.is_cylinder = is_cylinder(*field);
  return box;
}

std::vector<TruckType> read_trucks(const JsonValue& root, bool may_have_none) {
  if (may_have_none && !root.optional("trucks")) return {};
  const JsonValue list = root.required("trucks");
  const std::vector<JsonValue> items = list.items();
  if (items.empty() && !may_have_none)
    list.refuse(worded("there are no trucks. List at least one type.",
                       "não há caminhões. Liste ao menos um tipo."));
  if (std::ssize(items) > limits::kTruckTypes) {
    list.refuse(worded(
        "has more than the limit of {} types. List like trucks once, with \"available\".",
        "passa do limite de {} tipos. Liste os caminhões iguais uma só vez, com \"available\".",
        limits::kTruckTypes));
  }
  Names names(items.size(),
              worded("Give each type its own name.", "Dê a cada tipo um nome próprio."));
  std::vector<TruckType> trucks;
  trucks.reserve(items.size());
  for (const JsonValue& item : items) trucks.push_back(read_truck(item, names));
  return trucks;
}

std::vector<Box> read_boxes(const JsonValue& list, const TruckNames& fleet,
                            std::span<const PalletType> pallets) {
  const std::vector<JsonValue> items = list.items();
  const auto require_within_limit = [](const JsonValue& place, std::int64_t count) {
    if (count <= limits::kBoxes) return;
    place.refuse(worded("brings the shipment above the limit of {} boxes. Split the shipment.",
                        "leva a remessa além do limite de {} caixas. Divida a remessa.",
                        limits::kBoxes));
  };
  require_within_limit(list, std::ssize(items));
  Names ids(items.size(),
            worded("Give each row its own id, and use \"quantity\" for copies.",
                   "Dê a cada linha um id próprio, e use \"quantity\" para as cópias."));
  std::vector<Box> boxes;
  boxes.reserve(items.size());
  std::int64_t count = 0;
  for (const JsonValue& item : items) {
    count += boxes.emplace_back(read_box(item, ids, fleet, pallets)).quantity;
    require_within_limit(item, count);
  }
  return boxes;
}

Unit read_unit(const JsonValue& root, std::optional<Unit> given) {
  const std::optional<JsonValue> field = root.optional("unit");
  if (!field) {
    if (given) return *given;
    root.refuse(worded("\"unit\" is missing. Add it, or pass --unit: mm, cm, m, in or ft.",
                       "falta \"unit\". Acrescente o campo, ou use --unit: mm, cm, m, in ou ft."));
  }
  const Unit unit = field->word(parse_unit);
  if (given && *given != unit) {
    field->refuse(worded("is {}, but --unit says {}. Drop the flag, or change the file.",
                         "é {}, mas --unit diz {}. Tire a opção, ou mude o arquivo.", name_of(unit),
                         name_of(*given)));
  }
  return unit;
}

Shipment read_root(const JsonValue& root, std::optional<Unit> unit, const OtherTrucks& other_trucks,
                   const MorePallets& more_pallets) {
  static constexpr auto kFields = std::to_array<std::string_view>(
      {"version", "name", "unit", "rules", "trucks", "boxes", "pallets", "$schema"});
  root.require_known_version();
  if (root.optional("summary") && !root.optional("boxes")) {
    root.refuse(
        worded("this is a plan. Give the shipment here.", "isto é um plano. Aqui vai a remessa."));
  }
  root.allow_fields(kFields);
  Shipment shipment;
  if (const auto field = root.optional("name")) shipment.name = field->text();
  shipment.unit = read_unit(root, unit);
  if (const auto field = root.optional("rules")) shipment.rules = read_rules(*field);
  if (const auto field = root.optional("pallets")) shipment.pallets = read_pallet_types(*field);
  try {
    if (more_pallets) more_pallets(shipment.unit, shipment.pallets);
    shipment.trucks = other_trucks ? other_trucks(shipment.unit, shipment.name)
                                   : read_trucks(root, !shipment.pallets.empty());
  } catch (const ValueError& error) {
    root.refuse(error.what());
  }
  if ((shipment.trucks.empty() && other_trucks) ||
      std::ssize(shipment.trucks) > limits::kTruckTypes) {
    root.refuse(worded("the fleet has {} types of truck for this shipment. Give it 1 to {}.",
                       "a frota tem {} tipos de caminhão para esta remessa. Informe de 1 a {}.",
                       shipment.trucks.size(), limits::kTruckTypes));
  }
  shipment.boxes =
      read_boxes(root.required("boxes"), TruckNames(shipment.trucks), shipment.pallets);
  return shipment;
}

}  // namespace

Shipment parse_shipment(std::string text, std::string source, std::optional<Unit> unit,
                        const OtherTrucks& other_trucks, const MorePallets& more_pallets) {
  const JsonDocument document = parse_json(std::move(text), std::move(source));
  return read_root(JsonValue(document), unit, other_trucks, more_pallets);
}

Shipment shipment_from(const JsonDocument& document) {
  // For a file, the parser tests these two.
  for (std::size_t i = 0; i < document.nodes.size(); ++i) {
    const std::string_view content = document.view(document.nodes[i].content);
    const JsonValue value(document, i);
    if (content.size() > limits::kTextBytes)
      value.refuse(worded("is longer than the limit of {} bytes. Shorten it.",
                          "passa do limite de {} bytes. Encurte o texto.", limits::kTextBytes));
    if (!is_utf8(content))
      value.refuse(worded("is not UTF-8. Convert it.", "não é UTF-8. Converta o texto."));
  }
  return read_root(JsonValue(document), std::nullopt, nullptr, nullptr);
}

}  // namespace estiva::io
