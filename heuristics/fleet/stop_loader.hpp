#pragma once

#include "heuristics/fleet/beam_loader.hpp"

namespace estiva::heuristics {

/// Loads a truck with whole stops, for fleets that charge for stops or limit them.
class StopLoader {
 public:
  explicit StopLoader(SearchContext& context) : context_(&context), beam_(context) {}

  /// With `is_on`, the stops go in their order, and part of the next is added if the room so used
  /// is
  /// worth more than the call. Otherwise each stop goes if it still fits.
  void split_stops(bool is_on) { splits_ = is_on; }

  /// As BeamLoader::load(). No box of the offer may be in a group.
  Load load(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
            GreedySettings greedy, double rollouts);

 private:
  SearchContext* context_;
  BeamLoader beam_;
  /// Of a hold's free room, how much is asked to go in whole. It follows what has lately fitted.
  double share_ = 1;
  bool splits_ = false;
};

}  // namespace estiva::heuristics
