#include "interfaces/server/description.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>

#include "interfaces/server/assets.hpp"
#include "interfaces/server/json.hpp"
#include "interfaces/server/operations/asked.hpp"
#include "io/shipment_schema.hpp"
#include "io/tables/pallet_flag.hpp"
#include "io/tables/presets.hpp"
#include "io/tables/words.hpp"
#include "report/palette.hpp"

namespace estiva::server {
namespace {

/// From a schema of its own file. Generators of clients follow a reference only to a whole
/// component, so each of its definitions becomes one.
void add_component(std::string_view text, const std::string& name, Json& components) {
  Json schema = Json::parse(boost::replace_all_copy(std::string(text), "\"#/$defs/",
                                                    "\"#/components/schemas/" + name + '_'));
  const Json definitions = schema.value("$defs", Json::object());
  for (const char* key : {"$schema", "$id", "$defs", "title"}) schema.erase(key);
  components[name] = std::move(schema);
  for (const auto& [key, definition] : definitions.items())
    components[fmt::format("{}_{}", name, key)] = definition;
}

/// It allows the same values afterwards.
void fit_for_generators(Json& whole) {
  for (std::vector<Json*> waiting{&whole}; !waiting.empty();) {
    Json& schema = *waiting.back();
    waiting.pop_back();
    // They take `oneOf` for a union, and would drop the properties beside it.
    if (schema.contains("properties") && schema.contains("oneOf")) {
      const Json choice{{"oneOf", schema["oneOf"]}};
      schema.erase("oneOf");
      schema["not"] = {{"not", choice}};
    }
    // They would send each default as if it were stated, and so overrule `practical`.
    if (schema.contains("default")) {
      const std::string words = schema.value("description", "");
      const std::string usual = schema["default"].dump();
      schema.erase("default");
      schema["description"] =
          fmt::format("{}{}Default: {}.", words, words.empty() ? "" : " ", usual);
    }
    if (schema.contains("items")) waiting.push_back(&schema["items"]);
    if (!schema.contains("properties")) continue;
    for (Json& property : schema["properties"]) waiting.push_back(&property);
  }
}

Json parameter_for(const usecases::Option& option) {
  const std::string& value = option.value_name;
  Json schema{{"type", "string"}};
  if (value.empty()) schema["type"] = "boolean";
  if (value == "N") schema["type"] = "integer";
  if (value == "SECONDS" || value == "SHARE") schema["type"] = "number";
  return {{"name", api_name(option.name)},
          {"in", "query"},
          {"description", option.help},
          {"schema", option.is_repeatable ? Json{{"type", "array"}, {"items", schema}} : schema}};
}

Json fields_json() {
  Json fields;
  for (const io::Role role : {io::Role::boxes, io::Role::fleet, io::Role::products}) {
    for (const io::FieldSpec& spec : io::field_specs()) {
      if (io::has_field(role, spec.field)) fields[std::string(name_of(role))].push_back(spec.name);
    }
  }
  return fields;
}

Json labels_json() {
  Json labels;
  for (const io::FieldSpec& spec : io::field_specs())
    labels[std::string(spec.name)] = {{"en", spec.label[0]}, {"pt", spec.label[1]}};
  return labels;
}

Json pallet_presets_json() {
  Json presets;
  const auto in_cm = [](Length length) { return Json::parse(length_text(length)); };
  const std::string names = io::pallet_preset_names();
  for (const std::string_view name : io::split(names, ",")) {
    const PalletType type = io::parse_pallet_flag(name, {}, {}).in_unit(Unit::cm);
    presets.push_back({{"name", type.name},
                       {"length", in_cm(type.sides[kX])},
                       {"width", in_cm(type.sides[kY])},
                       {"height", in_cm(type.sides[kZ])},
                       {"deck", in_cm(type.deck)},
                       {"weight", type.weight.approximate()},
                       {"payload", type.payload.value_or(Weight{}).approximate()}});
  }
  return presets;
}

}  // namespace

std::string openapi_json() {
  using enum Operation;
  Json document = Json::parse(assets::openapi());
  document["info"]["version"] = assets::version();
  Json& schemas = document["components"]["schemas"];
  add_component(io::shipment_schema(), "Shipment", schemas);
  add_component(assets::plan_schema(), "Plan", schemas);
  for (Json& schema : schemas) fit_for_generators(schema);
  for (const auto& [path, operation] : {std::pair{"/read", read},
                                        {"/plan", plan},
                                        {"/jobs", plan},
                                        {"/batches", batch},
                                        {"/comparisons", compare},
                                        {"/check", check},
                                        {"/edit", edit},
                                        {"/report", report},
                                        {"/board/exports", board_export}}) {
    Asked unused;
    for (const usecases::Option& option : options_for(operation, unused))
      document.at("paths").at(path).at("post")["parameters"].push_back(parameter_for(option));
  }
  return document.dump(1);
}

std::string info_json(const Limits& limits, bool needs_token) {
  Json presets;
  for (const io::Preset& it : io::presets())
    presets.push_back(
        {{"name", it.name}, {"sizes", it.sizes}, {"payload", it.payload}, {"door", it.door}});
  Json palette;
  for (std::size_t look = 0; look < report::kLooks; ++look)
    palette.push_back(report::colour_of(look));
  return text_of({{"version", assets::version()},
                  {"limits",
                   {{"body_bytes", limits.body_bytes},
                    {"time_limit", limits.seconds},
                    {"threads", limits.threads},
                    {"memory_bytes", limits.memory_bytes},
                    {"searches", limits.searches},
                    {"queue", limits.queue},
                    {"jobs", limits.jobs}}},
                  {"presets", presets},
                  {"pallet_presets", pallet_presets_json()},
                  {"fields", fields_json()},
                  {"field_labels", labels_json()},
                  {"palette", palette},
                  {"needs_token", needs_token}});
}

}  // namespace estiva::server
