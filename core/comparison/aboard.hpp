// What becomes of the boxes that are aboard a truck whose plan has changed.
#pragma once

#include "core/comparison/sides.hpp"

namespace estiva::comparison {

struct Aboard {
  /// By box of the new list: whether it is aboard, and stays.
  std::vector<bool> stays;
  /// The least that must come out, in the order of unloading.
  std::vector<TakeOut> take_out;
};

/// `type` is null if the truck is dropped or is now of another type, so that nothing can stay.
/// `spare` is what it no longer carries.
Aboard settle_aboard(const Shipment& shipment, const TruckType* type, const Sides& sides,
                     const PlanRecord::Truck& before, const std::vector<Placement>& now,
                     Contents spare);

}  // namespace estiva::comparison
