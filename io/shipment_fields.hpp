// Each field of a shipment's parts is declared once, in rule_fields.cpp, truck_fields.cpp or
// box_fields.cpp. The JSON reader and writer, the schema, the flags, the tables' columns and the
// template follow from that.
#pragma once

#include "io/field_kinds.hpp"

namespace estiva::io {

const Fields<Rules>& rule_fields();
const Fields<TruckType>& truck_fields();
const Fields<PalletType>& pallet_fields();
const Fields<Box>& box_fields();

/// By axis.
inline constexpr auto kSideNames = std::to_array<std::string_view>({"length", "width", "height"});
inline constexpr auto kClearanceNames = std::to_array<std::string_view>({"rear", "side", "top"});

template <class Part>
void add_sides(Fields<Part>& fields, Size Part::* sides) {
  for (const std::size_t axis : kAxes) {
    const auto side = [=](auto& part) -> auto& { return (part.*sides)[axis]; };
    fields.add(kSideNames[axis], side, kind::Side{}, kind::Side::kAbout).required();
  }
}

}  // namespace estiva::io
