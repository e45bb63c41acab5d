// The fields that a column can hold, and the headers that they go by.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace estiva::io {

enum class Role : std::uint8_t { boxes, fleet };

enum class Field : std::uint8_t {
  // Fields of both tables.
  length,
  width,
  height,
  sizes,
  unit,
  shipment,
  // Fields of boxes.
  id,
  quantity,
  stop,
  client,
  weight,
  line_weight,
  vertical,
  turn,
  fragile,
  stackable,
  unstackable,
  max_load,
  max_layers,
  floor_only,
  group,
  trucks,
  ready,
  due,
  trip,
  trip_truck,
  // Fields of a fleet.
  name,
  cost,
  available,
  payload,
  front_x,
  front_max,
  rear_x,
  rear_max,
  door_width,
  door_height,
};

enum class ValueType : std::uint8_t { text, count, length, weight, money, date, yes_no };

struct FieldSpec {
  Field field;
  /// The plain header, and what --column calls it.
  std::string_view name;
  ValueType type;
  /// Folded, without "de", "of" and the like. Where two columns have one field, the earlier wins.
  std::string_view headers;
};

std::span<const FieldSpec> field_specs();
const FieldSpec& spec_of(Field field);
bool has_field(Role role, Field field);

}  // namespace estiva::io
