#pragma once

#include <string>
#include <vector>

#include "core/fault.hpp"
#include "core/language.hpp"
#include "core/plan.hpp"

namespace estiva::cli {

/// A line for each fault, and a last line that counts them.
std::string fault_list(const std::vector<Fault>& faults, Language language);

/// A count, and a line for each kind of hazard in each truck. Empty where no hazard applies.
std::string hazard_list(const Shipment& shipment, const Plan& plan, std::size_t most_trucks,
                        Language language = Language::english);

}  // namespace estiva::cli
