// The way in to the search: a shipment goes in, and a plan that has passed the checker comes out.
#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// Throws std::logic_error rather than return a plan that the checker rejects; or InputError, if
/// the kept boxes break a rule that the others did not mend.
Result plan_shipment(const Shipment& shipment, const Settings& settings);

/// Notes how the plan differs from `settings.start`, if there is one, and gives its trucks the
/// numbers that they had there unless some are kept. plan_shipment() does this itself.
void compare_with_start(const Shipment& shipment, const Settings& settings, Plan& plan);

}  // namespace estiva::heuristics
