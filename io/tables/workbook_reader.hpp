#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/tables/archive.hpp"
#include "io/tables/sheet.hpp"

namespace estiva::io {

/// The sheets of an .xlsx file, with formulas as their saved values. Throws InputError.
std::vector<Sheet> parse_workbook(std::string_view bytes, const std::string& source);

/// The same, from the unpacked parts, as Archive::unpack() gives them.
using PartSource = std::function<bool(const std::string& name, const TakePiece&)>;
std::vector<Sheet> parse_workbook_parts(const PartSource& parts, const std::string& source);

}  // namespace estiva::io
