#pragma once

#include <memory>
#include <vector>

#include "core/pallets.hpp"
#include "report/truck_view.hpp"

namespace estiva::report {

/// Pallets that are built alike, with what every part of the page needs of them.
struct PalletView {
  const Shipment* shipment = nullptr;
  const Plan* plan = nullptr;
  /// Into the plan's pallets.
  std::vector<std::size_t> alike;
  /// Its place in the viewer's list, from 1. The trucks come before the pallets there.
  std::size_t number = 0;
  std::vector<PickLine> contents;
  /// Its boxes as the load of a small truck, and what that view points into.
  TruckView hold;
  std::shared_ptr<const Shipment> holds;
  std::shared_ptr<const TruckLoad> load;

  /// It has whole layers of one product, and nothing else.
  [[nodiscard]] bool is_one_pattern() const {
    return hold.steps.size() == 1 && hold.steps.front().patterns > 0;
  }
  [[nodiscard]] const BuiltPallet& first() const { return plan->pallets[alike.front()]; }
  [[nodiscard]] const PalletType& type() const { return shipment->pallets[first().load.type]; }
  /// As one box.
  [[nodiscard]] const Box& whole() const {
    return as_loaded(*shipment, *plan).boxes[shipment->boxes.size() + alike.front()];
  }
  /// Plain text, such as "Pallet P3" or "Pallet P3 and 7 alike".
  [[nodiscard]] std::string title(const Locale& locale) const;
};

/// The shipment and the plan must outlive them.
std::vector<PalletView> pallet_views_of(const Shipment& shipment, const Plan& plan);

}  // namespace estiva::report
