#include "io/json_value.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bitset>

#include "core/text.hpp"
#include "core/words/errors/json.hpp"
#include "core/words/errors/values.hpp"
#include "io/suggestion.hpp"

namespace estiva::io {
namespace {

using Type = JsonDocument::Type;

Sentence as_found(Type type, std::string_view content) {
  if (type == Type::text) return errors::the_text(content);
  if (type == Type::list) return errors::a_list();
  return type == Type::object ? errors::an_object() : errors::as_is(printable(content));
}

}  // namespace

void JsonValue::require(Type type) const {
  if (node().type == type) return;
  constexpr std::array kByType{&errors::not_a_boolean, &errors::not_a_json_number,
                               &errors::not_a_text, &errors::not_a_list, &errors::not_an_object};
  // No value is required to be null, which is the first type.
  refuse((*kByType.at(static_cast<std::size_t>(type) - 1))(
      as_found(node().type, document_->view(node().content))));
}

std::string_view JsonValue::content(Type type) const {
  require(type);
  return document_->view(node().content);
}

std::string_view JsonValue::text() const {
  return content(Type::text);
}

bool JsonValue::boolean() const {
  return content(Type::boolean) == "true";
}

std::int64_t JsonValue::whole(std::int64_t least, std::int64_t most) const {
  return number([&](std::string_view digits) { return parse_whole(digits, least, most); });
}

std::vector<JsonValue> JsonValue::items() const {
  require(Type::list);
  std::vector<JsonValue> items;
  for (std::size_t i = index_ + 1; i < node().end; i = document_->nodes[i].end) {
    items.emplace_back(*document_, i);
  }
  return items;
}

std::vector<std::pair<std::string_view, JsonValue>> JsonValue::fields() const {
  require(Type::object);
  std::vector<std::pair<std::string_view, JsonValue>> fields;
  for (std::size_t i = index_ + 1; i < node().end; i = document_->nodes[i].end)
    fields.emplace_back(document_->view(document_->nodes[i].key), JsonValue(*document_, i));
  return fields;
}

void JsonValue::allow_fields(std::span<const std::string_view> known) const {
  require(Type::object);
  std::bitset<64> seen;
  for (std::size_t i = index_ + 1; i < node().end; i = document_->nodes[i].end) {
    const JsonValue field(*document_, i);
    const std::string_view key = document_->view(field.node().key);
    const auto match = std::ranges::find(known, key);
    if (match == known.end()) field.refuse(errors::unknown_field(key, suggestion_for(key, known)));
    const auto which = static_cast<std::size_t>(match - known.begin());
    if (seen.test(which)) field.refuse(errors::field_repeated());
    seen.set(which);
  }
}

std::optional<JsonValue> JsonValue::optional(std::string_view field) const {
  require(Type::object);
  return find(field);
}

std::optional<JsonValue> JsonValue::find(std::string_view field) const {
  for (std::size_t i = index_ + 1; i < node().end; i = document_->nodes[i].end) {
    const JsonDocument::Node& it = document_->nodes[i];
    if (it.type != Type::null && document_->view(it.key) == field) {
      return JsonValue(*document_, i);
    }
  }
  return std::nullopt;
}

JsonValue JsonValue::required(std::string_view field) const {
  if (const std::optional<JsonValue> value = optional(field)) return *value;
  refuse(errors::field_missing(field));
}

void JsonValue::require_known_version() const {
  const std::optional<JsonValue> field = optional("version");
  if (!field) return;
  if (const std::int64_t version = field->whole(1, INT64_MAX); version > kFormatVersion)
    field->refuse(errors::version_too_new(version, kFormatVersion));
}

std::string JsonValue::path() const {
  const std::vector<JsonDocument::Node>& nodes = document_->nodes;
  std::string path;
  for (std::size_t parent = 0; parent != index_;) {
    std::size_t child = parent + 1;
    std::size_t position = 0;
    for (; nodes[child].end <= index_; child = nodes[child].end) ++position;
    if (nodes[parent].type == Type::list) {
      path += fmt::format("[{}]", position);
    } else {
      path += (path.empty() ? "" : ".") + printable(document_->view(nodes[child].key));
    }
    parent = child;
  }
  return path;
}

void JsonValue::refuse(InputProblem why) const {
  // People know a box by its id and a truck by its name, not by their places in a list.
  std::string label;
  for (std::size_t i = 1; i <= index_; ++i) {
    if (document_->nodes[i].type != Type::object || document_->nodes[i].end <= index_) continue;
    for (const std::string_view field : {"id", "name"}) {
      const std::optional<JsonValue> name = JsonValue(*document_, i).find(field);
      if (name && name->node().type == Type::text) {
        label = fmt::format(" ({} {})", field, in_quotes(document_->view(name->node().content)));
      }
    }
  }
  Place place = document_->place_of(node().offset);
  place.field = path() + label;
  throw InputError(std::move(why).at(std::move(place)));
}

}  // namespace estiva::io
