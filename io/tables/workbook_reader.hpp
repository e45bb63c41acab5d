#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/tables/sheet.hpp"

namespace estiva::io {

/// The sheets of an .xlsx file, with formulas as their saved values. Throws InputError.
std::vector<Sheet> parse_workbook(std::string_view bytes, const std::string& source);

/// The same, from the unpacked parts, asked for by name.
using PartSource = std::function<std::optional<std::string>(const std::string&)>;
std::vector<Sheet> parse_workbook_parts(const PartSource& parts, const std::string& source);

}  // namespace estiva::io
