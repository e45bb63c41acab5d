#pragma once

#include "io/tables/archive.hpp"
#include "io/tables/sheet.hpp"

namespace estiva::io {

/// The sheets of an .xlsx file's parts, with formulas as their saved values. Throws InputError.
std::vector<Sheet> parse_workbook_parts(const PartSource& parts, const std::string& source);

}  // namespace estiva::io
