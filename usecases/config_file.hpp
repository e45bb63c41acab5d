// A config: lines of `name = value`, with comments after # or ;.
#pragma once

#include <functional>
#include <string>

#include "core/input_error.hpp"

namespace estiva::usecases {

struct ConfigEntry {
  /// The file, the line and the name as it was typed, for messages.
  Place place;
  /// As the flag has it: in lower case, with hyphens.
  std::string name;
  std::string value;
};

/// Hands over the entries in turn, so that the first bad line is the one reported. Throws
/// InputError.
void parse_config(std::string text, const std::string& source,
                  const std::function<void(const ConfigEntry&)>& take);

}  // namespace estiva::usecases
