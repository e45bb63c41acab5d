#pragma once

#include "exact/milp/certificate.hpp"
#include "exact/milp/scip/library.hpp"

namespace estiva::exact {

/// Proves the best plan optimal, or finds a better one, or narrows the gap until the limits.
Certificate certify(const ScipLibrary& scip, const Shipment& shipment, const Request& request);

/// The model that `certify` would give SCIP first. Throws ModelTooLarge.
Model first_model(const Shipment& shipment, const Request& request);

}  // namespace estiva::exact
