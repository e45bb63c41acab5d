#pragma once

#include <filesystem>

#include "usecases/lab/trial.hpp"
#include "usecases/lab/tuner.hpp"

namespace estiva::lab {

/// Writes all that `irace` needs to be run in the folder: the scenario, the parameters with their
/// defaults, a runner that calls `program`, and the cases. Throws OutputError.
void write_irace_files(const std::filesystem::path& folder, const std::filesystem::path& program,
                       const Split& cases, const Setup& setup);

}  // namespace estiva::lab
