#pragma once

#include <optional>
#include <string>

#include "core/language.hpp"
#include "core/plan.hpp"

namespace estiva::cli {

/// Reads the plan and checks it. If it has faults, prints them and returns none.
std::optional<Plan> judge(const Shipment& shipment, const std::string& plan_path,
                          Language language);

}  // namespace estiva::cli
