// Once its pallets are built, a shipment is one of loose boxes, each pallet being one of them.
#pragma once

#include "core/admission.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

class TruckProblem {
 public:
  /// The shipment and the settings must outlive it. A pallet with no id gets one in the plan. That
  /// is one that no other pallet of an earlier plan has had, since its label may be printed.
  TruckProblem(const Shipment& shipment, const Admission& admission,
               std::vector<BuiltPallet> pallets, const Settings& settings);

  /// The loose boxes that can travel, and then the pallets.
  [[nodiscard]] const Shipment& loose() const { return loose_; }
  [[nodiscard]] const std::vector<BuiltPallet>& pallets() const { return pallets_; }
  /// Into pallets(), for a row of loose(). None for a loose box.
  [[nodiscard]] std::optional<std::size_t> pallet_of(std::size_t row) const;

  /// The row of loose() for a row of the shipment, or for the pallet that a later row stands for.
  /// None for a box that cannot travel loose.
  [[nodiscard]] std::optional<std::size_t> loose_row(std::size_t row) const;

  /// The shipment's plan, from one for loose(). The boxes of a pallet that no truck takes are left.
  /// It has its hazards, and no summary.
  [[nodiscard]] Plan plan_from(const Plan& loaded) const;

 private:
  [[nodiscard]] std::vector<BuiltPallet> named(const std::vector<std::size_t>& order,
                                               std::int64_t& last_number) const;
  void list_left(const Plan& loaded, Plan& plan) const;

  const Shipment* shipment_;
  const Settings* settings_;
  std::vector<BuiltPallet> pallets_;
  /// The shipment's row of each loose box, ascending.
  std::vector<std::size_t> rows_;
  Shipment loose_;
};

}  // namespace estiva::heuristics
