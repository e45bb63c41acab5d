#pragma once

#include "exact/milp/standing.hpp"

namespace estiva::exact {

/// Runs the exact search of core/proof, if the shipment suits it, until it is over or the time is.
void run_decomposition(const Shipment& shipment, const Request& request, Standing& standing);

}  // namespace estiva::exact
