#pragma once

#include <string>

#include "lab/results.hpp"

namespace estiva::cli {

/// A line a case, the means and totals, and the verdict on any other config.
std::string bench_table(const std::vector<lab::CaseResult>& results);

/// "1.2 (95% interval 0.3 to 2.1, over 20 cases)".
std::string interval_text(const lab::Interval& interval);

}  // namespace estiva::cli
