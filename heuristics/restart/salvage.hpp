// What can stay of an earlier plan, now that its shipment may have changed.
#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

struct StandingTruck {
  /// If it is disturbed, it may have faults until mended() has seen to it.
  TruckLoad load;
  /// For a truck of `Settings::kept`: that entry. Otherwise null.
  const TruckLoad* kept = nullptr;
  /// It has lost boxes or has faults, and is not yet repaired.
  bool is_disturbed = false;
  /// Its list in the earlier plan, and the places that are empty since.
  std::vector<Placement> earlier;
  std::vector<Cuboid> lost;
  /// The boxes that are in the truck already, and still wanted.
  std::vector<Placement> aboard;
  /// Whether its walls have been repaired, and how many hazards that left.
  bool is_mended = false;
  std::int64_t new_hazards = 0;

  /// Those of its load that are kept or aboard.
  [[nodiscard]] std::vector<Placement> fixed() const;
};

struct Salvage {
  /// The kept ones first, and the others in their earlier order.
  std::vector<StandingTruck> trucks;
  /// By row of the shipment: how many boxes are in none of them.
  std::vector<std::int64_t> waiting;
};

/// `kept` must outlive the result.
Salvage salvage(const Shipment& shipment, const EarlierPlan& earlier,
                const std::vector<TruckLoad>& kept);

/// Makes each disturbed truck valid by itself, but perhaps for what its kept boxes lack. A truck
/// with only part of a group is disturbed too.
void take_out_faulty_boxes(const Shipment& shipment, Salvage& salvage);

}  // namespace estiva::heuristics
