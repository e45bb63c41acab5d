// A shipment in code is gathered as a JSON document, so that the reader of files validates it.
#include <fmt/format.h>

#include "interfaces/library/internals.hpp"
#include "io/shipment_json.hpp"

namespace estiva {

/// Sets the fields of a spec. Setting one again replaces it.
class FieldWriter {
 public:
  explicit FieldWriter(SpecFields& spec) : fields_(&spec.fields_) {}

  /// fmt gives the shortest decimal that reads back as the same double.
  FieldWriter& number(const char* name, double value) {
    return set(name, Type::number, fmt::to_string(value));
  }
  FieldWriter& whole(const char* name, std::int64_t value) {
    return set(name, Type::number, std::to_string(value));
  }
  FieldWriter& flag(const char* name, bool value) {
    return set(name, Type::boolean, value ? "true" : "false");
  }
  FieldWriter& text(const char* name, std::string value) {
    return set(name, Type::text, std::move(value));
  }
  FieldWriter& sides(double length, double width, double height) {
    return number("length", length).number("width", width).number("height", height);
  }
  FieldWriter& empty_list(const char* name) { return set(name, Type::list, ""); }

  FieldWriter& texts(const char* name, const std::vector<std::string>& values) {
    empty_list(name);
    for (const std::string& value : values) append(name, {node(Type::text, "", value)});
    return *this;
  }

  FieldWriter& object(const char* name, const SpecFields& inner) {
    (*fields_)[name] = nodes_of(name, inner);
    return *this;
  }

  FieldWriter& add_to_list(const char* name, const SpecFields& entry) {
    if (!fields_->contains(name)) empty_list(name);
    append(name, nodes_of("", entry));
    return *this;
  }

  static io::JsonDocument document_of(const SpecFields& spec) {
    io::JsonDocument document{.source = "the shipment", .is_made_in_code = true};
    for (const Node& it : nodes_of("", spec))
      document.append(static_cast<Type>(it.type), it.name, it.content, it.inside);
    return document;
  }

 private:
  using Node = SpecFields::Node;
  using Type = io::JsonDocument::Type;

  static Node node(Type type, const char* name, std::string content) {
    return {static_cast<std::uint8_t>(type), name, std::move(content), 0};
  }

  static std::vector<Node> nodes_of(const char* name, const SpecFields& spec) {
    std::vector<Node> nodes{node(Type::object, name, "")};
    for (const auto& [key, field] : spec.fields_)
      nodes.insert(nodes.end(), field.begin(), field.end());
    nodes.front().inside = nodes.size() - 1;
    return nodes;
  }

  FieldWriter& set(const char* name, Type type, std::string content) {
    (*fields_)[name] = {node(type, name, std::move(content))};
    return *this;
  }

  void append(const char* name, const std::vector<Node>& entry) {
    std::vector<Node>& list = fields_->at(name);
    list.insert(list.end(), entry.begin(), entry.end());
    list.front().inside = list.size() - 1;
  }

  std::map<std::string, std::vector<Node>>* fields_;
};

Shipment shipment_of(const ShipmentSpec& spec) {
  return io::shipment_from(FieldWriter::document_of(spec));
}

BoxSpec::BoxSpec(std::string id, double length, double width, double height) {
  FieldWriter(*this).text("id", std::move(id)).sides(length, width, height);
}

BoxSpec& BoxSpec::quantity(std::int64_t copies) {
  FieldWriter(*this).whole("quantity", copies);
  return *this;
}

BoxSpec& BoxSpec::stop(std::int64_t number) {
  FieldWriter(*this).whole("stop", number);
  return *this;
}

BoxSpec& BoxSpec::client(std::string name) {
  FieldWriter(*this).text("client", std::move(name));
  return *this;
}

BoxSpec& BoxSpec::description(std::string text) {
  FieldWriter(*this).text("description", std::move(text));
  return *this;
}

BoxSpec& BoxSpec::order(std::string number) {
  FieldWriter(*this).text("order", std::move(number));
  return *this;
}

BoxSpec& BoxSpec::shape(std::string name) {
  FieldWriter(*this).text("shape", std::move(name));
  return *this;
}

BoxSpec& BoxSpec::weight(double kg) {
  FieldWriter(*this).number("weight", kg);
  return *this;
}

BoxSpec& BoxSpec::vertical(const std::vector<std::string>& sides) {
  FieldWriter(*this).texts("vertical", sides);
  return *this;
}

BoxSpec& BoxSpec::turn(bool may_turn) {
  FieldWriter(*this).flag("turn", may_turn);
  return *this;
}

BoxSpec& BoxSpec::fragile(bool is_fragile) {
  FieldWriter(*this).flag("fragile", is_fragile);
  return *this;
}

BoxSpec& BoxSpec::stackable(bool is_stackable) {
  FieldWriter(*this).flag("stackable", is_stackable);
  return *this;
}

BoxSpec& BoxSpec::max_load(double kg) {
  FieldWriter(*this).number("max_load", kg);
  return *this;
}

BoxSpec& BoxSpec::max_layers(std::int64_t boxes) {
  FieldWriter(*this).whole("max_layers", boxes);
  return *this;
}

BoxSpec& BoxSpec::floor_only(bool must_stand_on_floor) {
  FieldWriter(*this).flag("floor_only", must_stand_on_floor);
  return *this;
}

BoxSpec& BoxSpec::optional(bool is_optional) {
  FieldWriter(*this).flag("optional", is_optional);
  return *this;
}

BoxSpec& BoxSpec::group(std::string name) {
  FieldWriter(*this).text("group", std::move(name));
  return *this;
}

BoxSpec& BoxSpec::trucks(const std::vector<std::string>& names) {
  FieldWriter(*this).texts("trucks", names);
  return *this;
}

BoxSpec& BoxSpec::ready(std::string date) {
  FieldWriter(*this).text("ready", std::move(date));
  return *this;
}

BoxSpec& BoxSpec::due(std::string date) {
  FieldWriter(*this).text("due", std::move(date));
  return *this;
}

BoxSpec& BoxSpec::pallet(std::string type) {
  FieldWriter(*this).text("pallet", std::move(type));
  return *this;
}

BoxSpec& BoxSpec::boxes_per_layer(std::int64_t count) {
  FieldWriter(*this).whole("boxes_per_layer", count);
  return *this;
}

BoxSpec& BoxSpec::layers_per_pallet(std::int64_t count) {
  FieldWriter(*this).whole("layers_per_pallet", count);
  return *this;
}

PalletSpec::PalletSpec(std::string name, double length, double width, double height) {
  FieldWriter(*this).text("name", std::move(name)).sides(length, width, height);
}

PalletSpec& PalletSpec::deck(double height) {
  FieldWriter(*this).number("deck", height);
  return *this;
}

PalletSpec& PalletSpec::weight(double kg) {
  FieldWriter(*this).number("weight", kg);
  return *this;
}

PalletSpec& PalletSpec::payload(double kg) {
  FieldWriter(*this).number("payload", kg);
  return *this;
}

PalletSpec& PalletSpec::stackable(bool is_stackable) {
  FieldWriter(*this).flag("stackable", is_stackable);
  return *this;
}

TruckSpec::TruckSpec(std::string name, double length, double width, double height) {
  FieldWriter(*this).text("name", std::move(name)).sides(length, width, height);
}

TruckSpec& TruckSpec::cost(double freight) {
  FieldWriter(*this).number("cost", freight);
  return *this;
}

TruckSpec& TruckSpec::available(std::int64_t count) {
  FieldWriter(*this).whole("available", count);
  return *this;
}

TruckSpec& TruckSpec::payload(double kg) {
  FieldWriter(*this).number("payload", kg);
  return *this;
}

TruckSpec& TruckSpec::axles(double front_x, double front_max, double rear_x, double rear_max) {
  const auto axle = [](double x, double max) {
    SpecFields fields;
    FieldWriter(fields).number("x", x).number("max", max);
    return fields;
  };
  SpecFields both;
  FieldWriter(both)
      .object("front", axle(front_x, front_max))
      .object("rear", axle(rear_x, rear_max));
  FieldWriter(*this).object("axles", both);
  return *this;
}

TruckSpec& TruckSpec::door(double width, double height) {
  SpecFields door;
  FieldWriter(door).number("width", width).number("height", height);
  FieldWriter(*this).object("door", door);
  return *this;
}

TruckSpec& TruckSpec::stop_cost(double freight) {
  FieldWriter(*this).number("stop_cost", freight);
  return *this;
}

TruckSpec& TruckSpec::max_stops(std::int64_t count) {
  FieldWriter(*this).whole("max_stops", count);
  return *this;
}

TruckSpec& TruckSpec::obstacle(double x, double y, double z, double dx, double dy, double dz) {
  SpecFields place;
  FieldWriter(place)
      .number("x", x)
      .number("y", y)
      .number("z", z)
      .number("dx", dx)
      .number("dy", dy)
      .number("dz", dz);
  FieldWriter(*this).add_to_list("obstacles", place);
  return *this;
}

ShipmentSpec::ShipmentSpec(std::string unit) {
  FieldWriter(*this).text("unit", std::move(unit)).empty_list("trucks").empty_list("boxes");
}

ShipmentSpec& ShipmentSpec::name(std::string text) {
  FieldWriter(*this).text("name", std::move(text));
  return *this;
}

ShipmentSpec& ShipmentSpec::support(double share) {
  FieldWriter(rules_).number("support", share);
  FieldWriter(*this).object("rules", rules_);
  return *this;
}

ShipmentSpec& ShipmentSpec::lifo(bool is_on) {
  FieldWriter(rules_).flag("lifo", is_on);
  FieldWriter(*this).object("rules", rules_);
  return *this;
}

ShipmentSpec& ShipmentSpec::safe(bool is_on) {
  FieldWriter(rules_).flag("safe", is_on);
  FieldWriter(*this).object("rules", rules_);
  return *this;
}

ShipmentSpec& ShipmentSpec::reach(double length) {
  FieldWriter(rules_).number("reach", length);
  FieldWriter(*this).object("rules", rules_);
  return *this;
}

ShipmentSpec& ShipmentSpec::drop(double length) {
  FieldWriter(rules_).number("drop", length);
  FieldWriter(*this).object("rules", rules_);
  return *this;
}

ShipmentSpec& ShipmentSpec::strength(double kg_a_square_metre) {
  FieldWriter(rules_).number("strength", kg_a_square_metre);
  FieldWriter(*this).object("rules", rules_);
  return *this;
}

ShipmentSpec& ShipmentSpec::add(const TruckSpec& truck) {
  FieldWriter(*this).add_to_list("trucks", truck);
  return *this;
}

ShipmentSpec& ShipmentSpec::add(const BoxSpec& box) {
  FieldWriter(*this).add_to_list("boxes", box);
  return *this;
}

ShipmentSpec& ShipmentSpec::add_pallet(const PalletSpec& type) {
  FieldWriter(*this).add_to_list("pallets", type);
  return *this;
}

}  // namespace estiva
