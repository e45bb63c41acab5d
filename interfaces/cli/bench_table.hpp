#pragma once

#include <string>

#include "usecases/lab/results.hpp"

namespace estiva::cli {

/// A line a case, the means and totals, and the verdict on any other config.
std::string bench_table(const std::vector<lab::CaseResult>& results);

}  // namespace estiva::cli
