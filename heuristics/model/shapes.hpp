#pragma once

#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Kinds that differ in nothing but their stop are of one shape.
struct Shapes {
  explicit Shapes(const Problem& problem);

  [[nodiscard]] std::size_t of(int kind) const { return by_kind[static_cast<std::size_t>(kind)]; }

  /// The shape of each kind, and the first kind of each shape.
  std::vector<std::size_t> by_kind;
  std::vector<std::size_t> first_kinds;
};

}  // namespace estiva::heuristics
