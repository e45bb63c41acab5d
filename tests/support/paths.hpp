#pragma once

#include <string>

namespace estiva::testing {

/// Of the built `estiva`.
const char* program_path();

/// Of a file or folder, given from the top of the source tree.
std::string source_path(const std::string& name);

}  // namespace estiva::testing
