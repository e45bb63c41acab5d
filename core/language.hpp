#pragma once

#include <cstdint>

namespace estiva {

/// The language of what is written for the dock and the dispatcher. Portuguese is Brazilian.
enum class Language : std::uint8_t { english, portuguese };

}  // namespace estiva
