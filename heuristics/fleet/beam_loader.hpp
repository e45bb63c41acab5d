#pragma once

#include "heuristics/beam/beam_search.hpp"
#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Loads one truck after another with the beam. A beam that is offered more groups than fit starts
/// them all and completes none, so this finds out how many to offer.
class BeamLoader {
 public:
  explicit BeamLoader(SearchContext& context)
      : context_(&context), beam_(context.problem, context.scans, context.budget) {
    beam_.harvest_into(context.pool);
  }

  /// Some day must suit all of the offer, and its groups must be whole. `rollouts` is the effort,
  /// as for BeamSearch::search().
  Load load(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
            const GreedySettings& greedy, double rollouts);

  /// The same, for the most volume and with the default settings.
  Load load(std::size_t type, const std::vector<Lot>& offer, double rollouts);

 private:
  Load load_groups(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
                   const GreedySettings& greedy, double rollouts);

  SearchContext* context_;
  BeamSearch beam_;
  /// The share of a hold that groups last filled.
  double share_ = 0.9;
};

}  // namespace estiva::heuristics
