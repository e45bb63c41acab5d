#pragma once

#include "heuristics/beam/beam_search.hpp"
#include "heuristics/fleet/workshop.hpp"

namespace estiva::heuristics {

/// Loads one truck after another with the beam. A beam that is offered more groups than fit starts
/// them all and finishes none, so this finds out how many to offer.
class BeamLoader {
 public:
  explicit BeamLoader(Workshop& shop)
      : shop_(&shop), beam_(shop.problem, shop.scans, shop.budget) {}

  /// The offer is of one day and of whole groups. `finishes` is as for BeamSearch::search().
  Load load(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
            const Taste& taste, double finishes);

 private:
  Load load_groups(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
                   const Taste& taste, double finishes);

  Workshop* shop_;
  BeamSearch beam_;
  /// The share of a hold that groups last filled.
  double share_ = 0.9;
};

}  // namespace estiva::heuristics
