// The parts of the exact model, each added after the one before.
#pragma once

#include "exact/milp/models/formulation.hpp"

namespace estiva::exact {

/// A model being built.
struct Draft : Formulation {
  Draft(const Instance& the_instance, const Layout& the_start)
      : instance(the_instance), start(the_start) {}

  const Instance& instance;
  const Layout& start;
  /// Positions are whole numbers of the unit.
  bool on_grid = false;
  bool may_leave_pieces = false;

  /// By piece: whether it is in any truck, and the area of its base.
  std::vector<Linear> loaded;
  std::vector<Linear> base;
  /// For pieces i and k: whether i is below k, as their reason not to overlap.
  std::vector<std::vector<Linear>> below;

  [[nodiscard]] std::size_t piece_count() const { return instance.pieces.size(); }
};

/// Which truck each piece is in, with payloads, groups, dates, cuts and the breaking of symmetry.
void add_assignment(Draft& draft);

/// Orientations, positions, and how each pair keeps apart under LIFO and the stacking rules.
void add_geometry(Draft& draft);

/// Support, summed over all boxes below. On the grid, `bits` is ignored and areas are exact.
void add_support(Draft& draft, int bits);

inline bool may_bear(const Box& lower, const Box& upper) {
  return lower.stackable && (!lower.fragile || upper.fragile);
}

}  // namespace estiva::exact
