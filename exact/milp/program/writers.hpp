#pragma once

#include <string>

#include "exact/milp/program/model.hpp"

namespace estiva::exact {

/// In CPLEX's LP format.
std::string lp_text(const Model& model);

/// In free MPS format.
std::string mps_text(const Model& model);

}  // namespace estiva::exact
