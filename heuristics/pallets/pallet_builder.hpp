#pragma once

#include <map>

#include "heuristics/pallets/recipe.hpp"
#include "heuristics/settings.hpp"

namespace estiva::heuristics {

/// Builds pallets by one recipe after another, and does not pick again what they have in common.
class PalletBuilder {
 public:
  /// All three must outlive it.
  PalletBuilder(const Shipment& shipment, const Admission& admission, const Settings& settings);

  /// The pallets have no ids. Once the deadline has passed, the rest are built with less care.
  std::vector<BuiltPallet> build(std::span<const PickLine> lines, const Recipe& recipe,
                                 Clock::time_point deadline = Clock::time_point::max());

  /// The largest pallet that keeps within the recipe's own height and weight, if there is one. Its
  /// boxes are taken out of the lines.
  std::optional<BuiltPallet> take_one(std::vector<PickLine>& lines, const Recipe& recipe);

 private:
  struct Picked {
    std::vector<PickedPallet> pallets;
    Care care{};
  };

  /// Leaves each list in `picked_`, with up to that care.
  void pick_all(std::span<const PickList> lists, Care care, Clock::time_point deadline);
  void search_all(std::span<const PickList> lists, Clock::time_point deadline);
  /// Lets the lists crush boxes where that saves most pallets for its hazards.
  void allow_crushing(std::vector<PickList>& lists, const Recipe& recipe,
                      Clock::time_point deadline);

  const Shipment* shipment_;
  const Admission* admission_;
  const Settings* settings_;
  LayerPatterns patterns_;
  std::map<PickList, Picked> picked_;
  std::int64_t boxes_picked_ = 0;
};

}  // namespace estiva::heuristics
