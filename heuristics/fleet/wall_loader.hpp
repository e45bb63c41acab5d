#pragma once

#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Whether the lots are cartons that a crew would stack in walls: many of each kind, and more than
/// so many to a truck of the type.
bool suits_walls(const Problem& problem, std::size_t type, const std::vector<Lot>& lots,
                 double least_boxes);

/// Whether walls are also the way to the cheapest plan for the lots, and not only to few steps.
/// They are under the rules of a real dock.
bool is_best_in_walls(const Problem& problem, std::size_t type, const std::vector<Lot>& lots);

/// Loads one truck after another with the wall search. It chooses what each is to take.
class WallLoader {
 public:
  struct Options {
    /// As for WallSearch::run().
    double effort = 1;
    double thrift = 1;
    /// As for WallSearch::keep_simple().
    bool is_simple = false;
    /// A truck that has this share of its hold begins no further row or group.
    double share = 1;
  };

  /// The effort that a first solution can afford for so many boxes.
  static double first_effort(const SearchContext& context, int boxes);

  WallLoader(SearchContext& context, const Options& options)
      : context_(&context), options_(options) {}

  /// Some of the offer, which must have its groups whole. Empty if it found no valid load.
  Load load(std::size_t type, const std::vector<Lot>& offer);
  /// None unless all of the lots fit.
  std::optional<Load> load_all(std::size_t type, const std::vector<Lot>& lots);
  /// The cargo in as many trucks as it takes. It leaves what it cannot load, or has no time for.
  Solution load_fleet(std::vector<Lot> cargo);

 private:
  [[nodiscard]] std::vector<Lot> choose(std::size_t type, const std::vector<Lot>& offer,
                                        double group_share) const;

  SearchContext* context_;
  Options options_;
};

}  // namespace estiva::heuristics
