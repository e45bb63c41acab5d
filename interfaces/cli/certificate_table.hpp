#pragma once

#include <string>

#include "exact/milp/certificate.hpp"

namespace estiva::cli {

/// The columns of the paper's Table 2, with times counted from `start`, and then the notes and any
/// rules that the model's layout broke.
std::string certificate_table(const exact::Certificate& certificate,
                              exact::Clock::time_point start);

}  // namespace estiva::cli
