#pragma once

#include "heuristics/beam/beam_search.hpp"
#include "heuristics/search/context.hpp"

namespace estiva::heuristics {

/// Kinds that differ by their stop alone are of one shape.
struct Shapes {
  explicit Shapes(const Problem& problem);

  [[nodiscard]] std::size_t of(int kind) const { return by_kind[static_cast<std::size_t>(kind)]; }

  std::vector<std::size_t> by_kind;
  /// By shape.
  std::vector<std::size_t> first_kinds;
};

/// Loads a truck with the beam by shape, and deals the stops out as it goes. Such a truck takes a
/// few boxes of each of many stops: it is fuller, but calls at more of them.
class ShapeLoader {
 public:
  /// Whether the cargo is of many small stops that order much the same things.
  static bool suits(const Problem& problem, const std::vector<Lot>& cargo);

  explicit ShapeLoader(SearchContext& context);
  ShapeLoader(const ShapeLoader&) = delete;
  ShapeLoader& operator=(const ShapeLoader&) = delete;
  ~ShapeLoader() = default;

  /// As BeamLoader::load().
  Load load(std::size_t type, const std::vector<Lot>& offer, std::span<const double> values,
            GreedySettings greedy, double rollouts);

 private:
  const Problem* problem_;
  Shapes shapes_;
  /// With a kind a shape, all of one stop.
  Problem of_shapes_;
  BeamSearch beam_;
  LoadState state_;
};

}  // namespace estiva::heuristics
