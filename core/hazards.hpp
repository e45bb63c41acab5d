// Finds the hazards of any load. Like the checker, it shares no placement logic with the search.
#pragma once

#include "core/plan.hpp"

namespace estiva {

/// For a load that keeps the other rules. They come by kind, in the order of HazardKind.
std::vector<Hazard> find_hazards(const Shipment& shipment, const TruckLoad& load);
/// The `reach` hazards alone, which are the only ones that depend on the loading order.
std::vector<Hazard> find_long_reaches(const Shipment& shipment, const TruckLoad& load);
/// The `crush` hazards alone, which are the only ones that a pallet has.
std::vector<Hazard> find_crushes(const Shipment& shipment, const TruckLoad& load);

/// Fills in the hazards of each truck and each pallet.
void list_hazards(const Shipment& shipment, Plan& plan);

}  // namespace estiva
