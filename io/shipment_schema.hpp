#pragma once

#include <string>

namespace estiva::io {

/// The JSON Schema of a shipment, from the declarations of its fields.
std::string shipment_schema();

}  // namespace estiva::io
