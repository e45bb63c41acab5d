// Files that the build puts into the program.
#pragma once

#include <string_view>

namespace estiva::report {

std::string_view style_sheet();

/// Empty in a build that was made without npm.
std::string_view viewer_script();

}  // namespace estiva::report
