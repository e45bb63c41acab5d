// JSON for the API's own fields. Shipments and plans keep their exact decimals, so they stay text.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

namespace estiva::server {

using Json = nlohmann::ordered_json;

/// A message may quote bytes that are not UTF-8, which must not make it fail.
inline std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// The object, which has some field, with one more whose value is JSON already.
inline std::string text_with(const Json& object, std::string_view name, std::string_view value) {
  std::string text = text_of(object);
  text.back() = ',';
  return ((text += text_of(name) + ':') += value) += '}';
}

}  // namespace estiva::server
