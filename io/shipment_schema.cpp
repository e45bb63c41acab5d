#include "io/shipment_schema.hpp"

#include <nlohmann/json.hpp>

#include "io/shipment_fields.hpp"

namespace estiva::io {

std::string shipment_schema() {
  using Json = nlohmann::ordered_json;
  Json schema = Json::parse(R"({
  "$schema": "https://json-schema.org/draft/2020-12/schema",
  "title": "Estiva shipment",
  "description": "The boxes, the trucks on offer, and the loading rules. Estiva also refuses repeated ids, contradictions, too many decimal places and texts over 10,000 bytes.",
  "type": "object",
  "required": ["boxes"],
  "properties": {
    "boxes": {"type": "array"},
    "version": {"enum": [1, null]},
    "name": {"type": ["string", "null"]},
    "unit": {"description": "Needed unless --unit is given.",
             "enum": ["mm", "cm", "m", "in", "ft", null]},
    "rules": {},
    "trucks": {"description": "Needed unless --fleet or --truck is given.",
               "type": ["array", "null"]},
    "$schema": {"description": "For editors. Estiva does not read it."},
    "pallets": {"description": "The types of pallet that boxes may name. With these and no trucks, the pallets are planned alone.",
                "type": ["array", "null"]}
  },
  "additionalProperties": false,
  "if": {"required": ["pallets"], "properties": {"pallets": {"type": "array", "minItems": 1}}},
  "else": {"properties": {"trucks": {"minItems": 1}}}
})");
  Json& parts = schema["properties"];
  parts["rules"] = Json::parse(rule_fields().schema().json("", true));
  parts["boxes"]["items"] = Json::parse(box_fields().schema().json());
  parts["trucks"]["items"] = Json::parse(truck_fields().schema().json());
  parts["trucks"]["maxItems"] = limits::kTruckTypes;
  parts["pallets"]["items"] = Json::parse(pallet_fields().schema().json());
  parts["pallets"]["maxItems"] = limits::kPalletTypes;
  return schema.dump(2) + '\n';
}

}  // namespace estiva::io
