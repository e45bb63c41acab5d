#pragma once

#include <string>

#include "core/plan.hpp"

namespace estiva::io {

/// The plan as JSON, a line a box, with every number an exact decimal.
std::string plan_json(const Shipment& shipment, const Plan& plan);

}  // namespace estiva::io
