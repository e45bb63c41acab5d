#pragma once

#include <map>

#include "heuristics/pallets/recipe.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// Builds pallets by one recipe after another, and does not pick again what two in a row share.
class PalletBuilder {
 public:
  /// All three must outlive it.
  PalletBuilder(const Shipment& shipment, const Admission& admission, const Settings& settings)
      : shipment_(shipment), admission_(admission), settings_(settings) {}

  /// The pallets have no ids. Once the deadline has passed, the rest are built in a hurry.
  std::vector<BuiltPallet> build(std::span<const PickLine> lines, const Recipe& recipe,
                                 Clock::time_point deadline = Clock::time_point::max());

  /// The largest pallet that keeps within the recipe's own height and weight, if there is one. Its
  /// boxes are taken out of the lines.
  std::optional<BuiltPallet> take_one(std::vector<PickLine>& lines, const Recipe& recipe);

 private:
  struct Picked {
    std::vector<PickedPallet> pallets;
    bool is_searched = false;
  };

  /// Pallets of many different boxes are a packing problem, which the search for trucks solves too.
  void seek_fewer(std::vector<PickList> lists, Clock::time_point deadline);
  /// Returns whether the chosen pallets' boxes now go on fewer.
  bool repack(const PalletLimits& limits, const Settings& settings,
              std::span<const std::size_t> chosen, std::vector<PickedPallet>& pallets);

  const Shipment& shipment_;
  const Admission& admission_;
  const Settings& settings_;
  LayerPatterns patterns_;
  /// The lists of the last recipe.
  std::map<PickList, Picked> picked_;
};

}  // namespace estiva::heuristics
