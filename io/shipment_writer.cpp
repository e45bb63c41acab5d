#include "io/shipment_writer.hpp"

#include "io/shipment_fields.hpp"

namespace estiva::io {
namespace {

template <class Part>
std::string lines_of(const std::vector<Part>& parts, const Fields<Part>& fields) {
  std::string lines;
  for (const Part& part : parts)
    (lines += lines.empty() ? "\n    " : ",\n    ") += fields.write(part);
  return lines;
}

}  // namespace

std::string shipment_json(const Shipment& shipment) {
  const std::string pallets =
      shipment.pallets.empty()
          ? ""
          : fmt::format("\n  \"pallets\": [{}\n  ],", lines_of(shipment.pallets, pallet_fields()));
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
                     rule_fields().write(shipment.rules), lines_of(shipment.trucks, truck_fields()),
                     pallets, lines_of(shipment.boxes, box_fields()));
}

}  // namespace estiva::io
