// What can stay of an earlier plan, now that its shipment may have changed.
#pragma once

#include "heuristics/settings.hpp"

namespace estiva::heuristics {

struct StandingTruck {
  /// Valid by itself, but perhaps for the rest of a group, or for what its kept boxes lack.
  TruckLoad load;
  /// For a truck of `Settings::kept`: that entry. Otherwise null.
  const TruckLoad* kept = nullptr;
  /// It is no longer as it was, or must change in any case.
  bool is_disturbed = false;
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

/// Equal for trucks of one type with the same boxes in the same places.
using Layout = std::pair<std::size_t, std::vector<std::tuple<std::size_t, Point, Point>>>;
Layout layout_of(const TruckLoad& load);

}  // namespace estiva::heuristics
