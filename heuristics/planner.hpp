// The way in to the search: a shipment goes in, and a plan that has passed the checker comes out.
#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// Throws std::logic_error rather than return a plan that the checker rejects; or InputError, if
/// the kept boxes break a rule that the others did not mend.
Result plan_shipment(const Shipment& shipment, const Settings& settings);

}  // namespace estiva::heuristics
