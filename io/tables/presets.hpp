// Typical trucks and containers. Real ones differ by maker and by law.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace estiva::io {

struct Preset {
  std::string_view name;
  /// Inside.
  std::string_view sizes;
  std::int64_t payload;
  /// Folded and without spaces.
  std::string_view other_names;
  /// Its width and height. Empty where the whole section opens.
  std::string_view door;
};

std::span<const Preset> presets();

/// Null if there is none of that name.
const Preset* preset_named(std::string_view name);

/// "van, rigid, ...".
std::string preset_names();

}  // namespace estiva::io
