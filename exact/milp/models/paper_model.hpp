#pragma once

#include "exact/milp/models/formulation.hpp"

namespace estiva::exact {

/// The model of Pedruzzi, Nunes, Rosa and Arpini as printed, in metres. Constraint (N) is the rows
/// named cN_..., and (22) to (26) are the variables' domains. It is both looser and tighter than
/// the loading rules, so neither its layouts nor its bounds can be taken on trust.
Formulation paper_model(const Instance& instance, const Layout& start);

}  // namespace estiva::exact
