#pragma once

#include "heuristics/beam/beam_search.hpp"
#include "heuristics/fleet/context.hpp"

namespace estiva::heuristics {

/// Loads a truck by shape: the beam chooses among the boxes as if all were for one stop, and each
/// block is given its stops as it is placed. Such a truck is fuller than one loaded stop by stop,
/// but it takes a few boxes of each of many stops, and so calls at more of them.
class ShapeLoader {
 public:
  /// Whether the cargo is of many small stops that order much the same things.
  static bool suits(SearchContext& context, const std::vector<Lot>& cargo);

  explicit ShapeLoader(SearchContext& context);
  ShapeLoader(const ShapeLoader&) = delete;
  ShapeLoader& operator=(const ShapeLoader&) = delete;
  ~ShapeLoader() = default;

  /// As BeamLoader::load().
  Load load(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
            GreedySettings greedy, double rollouts);

 private:
  const Problem* problem_;
  const Shapes* shapes_;
  /// The problem as the beam sees it, with one kind for each shape and no LIFO.
  Problem of_shapes_;
  BeamSearch beam_;
  LoadState state_;
};

}  // namespace estiva::heuristics
