#pragma once

#include <optional>
#include <string>

#include "core/shipment.hpp"

namespace estiva::io {

/// Reads and validates a shipment. `source` names it in messages, and `unit` stands in if the text
/// gives none. Throws InputError.
Shipment parse_shipment(std::string text, std::string source,
                        std::optional<Unit> unit = std::nullopt);

}  // namespace estiva::io
