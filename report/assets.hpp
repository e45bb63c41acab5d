// Files that the build puts into the program.
#pragma once

#include <string_view>

namespace estiva::report {

std::string_view style_sheet();

/// Empty in a build made without scripts/build-viewer.
std::string_view viewer_script();

}  // namespace estiva::report
