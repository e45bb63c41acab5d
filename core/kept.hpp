// Trucks that go whatever else does, with boxes that stay exactly where they are.
#pragma once

#include <span>

#include "core/fault.hpp"
#include "core/plan.hpp"

namespace estiva {

/// Whether it speaks only of the order of a truck's list.
bool is_of_order(const Fault& fault);

/// Whether more cargo could mend it, as a counterweight does an axle, the rest of a group, or the
/// boxes that join two steps into one.
bool may_be_mended_by_more(const Fault& fault);

/// The faults that no plan around these trucks and pallets can mend. The trucks need not hold every
/// box or pallet, nor list theirs in loading order.
std::vector<Fault> check_kept(const Shipment& shipment, const Plan& kept);

/// A fault for each kept box that is not in its place. The kept trucks must be the plan's first.
std::vector<Fault> find_moved(const Shipment& shipment, const Plan& earlier, const Plan& plan);

/// The same load, with all its boxes marked as kept.
TruckLoad as_kept(const TruckLoad& load);

/// How many of its other boxes are loaded before a kept one.
std::int64_t count_ahead_of_kept(const TruckLoad& load);

/// Notes in the plan's first trucks which boxes were kept.
void mark_kept(std::span<const TruckLoad> kept, Plan& plan);

/// The types of truck less those kept, and then each kept truck as a type of its own. Those cost
/// nothing, since they go in any case.
std::vector<TruckType> fleet_beside(std::vector<TruckType> types, const Shipment& shipment,
                                    std::span<const TruckLoad> kept);

/// What the plan may truly say of itself. With kept trucks, that is among the plans that keep them.
Summary summary_of_plan(const Shipment& shipment, const Plan& plan, Objective objective);

}  // namespace estiva
