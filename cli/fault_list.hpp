#pragma once

#include <string>
#include <vector>

#include "core/fault.hpp"
#include "core/language.hpp"

namespace estiva::cli {

/// A line for each fault, and a last line that counts them.
std::string fault_list(const std::vector<Fault>& faults, Language language);

}  // namespace estiva::cli
