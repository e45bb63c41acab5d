#pragma once

#include <string>

#include "core/shipment.hpp"

namespace estiva::io {

/// The shipment as JSON, a line a row, without the fields that are at their defaults.
std::string shipment_json(const Shipment& shipment);

}  // namespace estiva::io
