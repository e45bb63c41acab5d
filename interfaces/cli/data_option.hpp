// The server's data folder, for the commands that use it.
#pragma once

#include <filesystem>

#include "interfaces/cli/arguments.hpp"

namespace estiva::cli {

/// Empty if it is not set.
std::string from_environment(const char* name);

/// --data. It writes to `folder`, which must outlive it.
Option data_option(std::filesystem::path& folder);

/// Where --data is not given. Throws InputError if the user has no home.
std::filesystem::path usual_data_folder();

}  // namespace estiva::cli
