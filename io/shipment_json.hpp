#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/shipment.hpp"
#include "io/json_value.hpp"

namespace estiva::io {

/// Gives the trucks that take the place of a file's own, for its unit and name. May throw
/// ValueError.
using OtherTrucks = std::function<std::vector<TruckType>(Unit, const std::string&)>;

/// May add pallet types to a file's own, for its unit. May throw ValueError.
using MorePallets = std::function<void(Unit, std::vector<PalletType>&)>;

/// Reads and validates a shipment. `unit` stands in if it gives none. Throws InputError.
Shipment shipment_in(const JsonValue& root, std::optional<Unit> unit = std::nullopt,
                     const OtherTrucks& other_trucks = nullptr,
                     const MorePallets& more_pallets = nullptr);

/// The same for a text. `source` names it in messages.
Shipment parse_shipment(std::string text, std::string source,
                        std::optional<Unit> unit = std::nullopt);

/// The same for a document that was made in code, which is held to all the rules of a file.
Shipment shipment_from(const JsonDocument& document);

}  // namespace estiva::io
