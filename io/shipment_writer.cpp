#include "io/shipment_writer.hpp"

#include <fmt/format.h>

#include "io/json_value.hpp"
#include "io/shipment_json.hpp"

namespace estiva::io {
namespace {

class Fields {
 public:
  Fields(std::string_view label, std::string_view name, const Size& size) {
    add(label, json_string(name));
    for (const std::size_t axis : kAxes) add(kSides[axis], length_text(size[axis]));
  }

  Fields() = default;

  void add(std::string_view name, const auto& value) {
    fields_.push_back(fmt::format("\"{}\": {}", name, value));
  }
  [[nodiscard]] std::string object() const {
    return fmt::format("{{{}}}", fmt::join(fields_, ", "));
  }

 private:
  std::vector<std::string> fields_;
};

std::string list_json(const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  items.reserve(texts.size());
  for (const std::string& text : texts) items.push_back(json_string(text));
  return fmt::format("[{}]", fmt::join(items, ", "));
}

std::string rules_json(const Rules& rules) {
  Fields fields;
  fields.add("support", to_text(rules.support));
  fields.add("lifo", rules.lifo);
  if (rules.safe) fields.add("safe", true);
  if (rules.reach) fields.add("reach", length_text(*rules.reach));
  if (rules.drop) fields.add("drop", length_text(*rules.drop));
  if (rules.strength != Rules{}.strength) fields.add("strength", to_text(rules.strength));
  return fields.object();
}

std::string obstacles_json(const std::vector<Cuboid>& obstacles) {
  std::vector<std::string> items;
  for (const Cuboid& obstacle : obstacles) {
    Fields fields;
    for (const std::size_t axis : kAxes)
      fields.add(std::array{"x", "y", "z"}.at(axis), length_text(obstacle.low[axis]));
    for (const std::size_t axis : kAxes)
      fields.add(std::array{"dx", "dy", "dz"}.at(axis), length_text(obstacle.size()[axis]));
    items.push_back(fields.object());
  }
  return fmt::format("[{}]", fmt::join(items, ", "));
}

std::string truck_json(const TruckType& truck) {
  Fields fields("name", truck.name, truck.hold);
  fields.add("cost", to_text(truck.cost));
  if (truck.available) fields.add("available", *truck.available);
  if (truck.payload) fields.add("payload", to_text(*truck.payload));
  const auto axle = [](const Axle& it) {
    return fmt::format(R"({{"x": {}, "max": {}}})", length_text(it.x), to_text(it.most));
  };
  if (truck.axles)
    fields.add("axles", fmt::format(R"({{"front": {}, "rear": {}}})", axle(truck.axles->front),
                                    axle(truck.axles->rear)));
  if (truck.door)
    fields.add("door",
               fmt::format(R"({{"width": {}, "height": {}}})", length_text(truck.door->width),
                           length_text(truck.door->height)));
  if (!truck.obstacles.empty()) fields.add("obstacles", obstacles_json(truck.obstacles));
  if (truck.stop_cost != Money{}) fields.add("stop_cost", to_text(truck.stop_cost));
  if (truck.max_stops) fields.add("max_stops", *truck.max_stops);
  return fields.object();
}

std::string pallet_type_json(const PalletType& type) {
  Fields fields("name", type.name, type.sides);
  fields.add("deck", length_text(type.deck));
  fields.add("weight", to_text(type.weight));
  if (type.payload) fields.add("payload", to_text(*type.payload));
  fields.add("stackable", type.stackable);
  return fields.object();
}

std::string box_json(const Box& box) {
  const Box usual;
  Fields fields("id", box.id, box.sides);
  fields.add("quantity", box.quantity);
  fields.add("stop", box.stop);
  if (!box.client.empty()) fields.add("client", json_string(box.client));
  if (box.weight != usual.weight) fields.add("weight", to_text(box.weight));
  if (box.vertical != usual.vertical) {
    std::vector<std::string> sides;
    for (const std::size_t axis : kAxes) {
      if (box.vertical[axis]) sides.emplace_back(kSides[axis]);
    }
    fields.add("vertical", list_json(sides));
  }
  if (box.turn != usual.turn) fields.add("turn", box.turn);
  if (box.fragile != usual.fragile) fields.add("fragile", box.fragile);
  if (box.stackable != usual.stackable) fields.add("stackable", box.stackable);
  if (box.max_load) fields.add("max_load", to_text(*box.max_load));
  if (box.max_layers) fields.add("max_layers", *box.max_layers);
  if (box.floor_only) fields.add("floor_only", true);
  if (!box.group.empty()) fields.add("group", json_string(box.group));
  if (!box.trucks.empty()) fields.add("trucks", list_json(box.trucks));
  if (box.window.ready != usual.window.ready)
    fields.add("ready", json_string(iso_text(box.window.ready)));
  if (box.window.due != usual.window.due) fields.add("due", json_string(iso_text(box.window.due)));
  if (!box.description.empty()) fields.add("description", json_string(box.description));
  if (!box.order.empty()) fields.add("order", json_string(box.order));
  if (box.is_cylinder) fields.add("shape", json_string("cylinder"));
  if (box.is_optional) fields.add("optional", true);
  if (!box.pallet.empty()) fields.add("pallet", json_string(box.pallet));
  if (box.boxes_per_layer) fields.add("boxes_per_layer", *box.boxes_per_layer);
  if (box.layers_per_pallet) fields.add("layers_per_pallet", *box.layers_per_pallet);
  return fields.object();
}

template <class Item, class Write>
std::string lines_of(const std::vector<Item>& items, Write write) {
  std::string lines;
  for (const Item& item : items) (lines += lines.empty() ? "\n    " : ",\n    ") += write(item);
  return lines;
}

}  // namespace

std::string shipment_json(const Shipment& shipment) {
  const std::string pallets =
      shipment.pallets.empty()
          ? ""
          : fmt::format("\n  \"pallets\": [{}\n  ],", lines_of(shipment.pallets, pallet_type_json));
  return fmt::format(R"({{
  "version": {},
  "name": {},
  "unit": "{}",
  "rules": {},
  "trucks": [{}
  ],{}
  "boxes": [{}
  ]
}}
)",
                     kFormatVersion, json_string(shipment.name), name_of(shipment.unit),
                     rules_json(shipment.rules), lines_of(shipment.trucks, truck_json), pallets,
                     lines_of(shipment.boxes, box_json));
}

}  // namespace estiva::io
