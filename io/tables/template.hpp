#pragma once

#include "core/language.hpp"
#include "io/tables/out_sheet.hpp"

namespace estiva::io {

/// Boxes and a fleet, with a few made-up rows that plan as they stand, and a sheet of help.
std::vector<OutSheet> template_sheets(Language language);

}  // namespace estiva::io
