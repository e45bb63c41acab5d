// A plan's hazards as they are shown: counted, grouped by kind, and with named figures.
#pragma once

#include <span>

#include "core/fault.hpp"
#include "core/plan.hpp"

namespace estiva {

std::int64_t count_hazards(const Plan& plan);

/// A truck's hazards of one kind.
struct HazardGroup {
  std::span<const Hazard> all;
  /// The one that is furthest over its limit.
  const Hazard* worst = nullptr;
};
std::vector<HazardGroup> groups_of(const std::vector<Hazard>& hazards);

/// The hazard's figures by name, with lengths in the shipment's unit.
Details details_of(const Hazard& hazard, const TruckLoad& load);
/// The hazard of the plan's truck number `truck`, from 0, in the form that has words.
Fault as_fault(const Hazard& hazard, const Shipment& shipment, const TruckLoad& load,
               std::size_t truck);
/// The same for a hazard on the plan's pallet number `pallet`.
Fault as_pallet_fault(const Hazard& hazard, const Shipment& shipment, const Plan& plan,
                      std::size_t pallet);
/// Every hazard of the plan in that form, those of the trucks first.
std::vector<Fault> hazards_as_faults(const Shipment& shipment, const Plan& plan);

}  // namespace estiva
