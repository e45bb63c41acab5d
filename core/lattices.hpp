// A list of cartons is a few regular blocks. Seen so, it takes time and memory by its steps.
#pragma once

#include <span>
#include <vector>

#include "core/plan.hpp"

namespace estiva {

/// A run of a list: boxes of one row that lie alike and fill a cuboid, line by line.
struct Lattice {
  /// Into the list, and the box that is there.
  std::size_t first = 0;
  Placement box;
  /// The axes in the order in which the list runs along them, and the boxes along each.
  std::array<std::uint8_t, 3> axes{kX, kY, kZ};
  std::array<std::uint32_t, 3> counts{1, 1, 1};

  [[nodiscard]] std::size_t size() const { return std::size_t{counts[0]} * counts[1] * counts[2]; }
  [[nodiscard]] Cuboid hull() const;
};

/// They follow each other, and have every box.
std::vector<Lattice> lattices_in(std::span<const Placement> boxes);

std::vector<Placement> boxes_in(std::span<const Lattice> lattices);

/// A plan, for keeping many in little memory.
class PackedPlan {
 public:
  explicit PackedPlan(Plan plan);

  [[nodiscard]] Plan unpacked() const;
  /// Its trucks and pallets have no boxes.
  [[nodiscard]] const Plan& outline() const { return outline_; }
  [[nodiscard]] std::optional<Summary>& summary() { return outline_.summary; }

 private:
  Plan outline_;
  /// By truck, and then by pallet.
  std::vector<std::vector<Lattice>> loads_;
};

}  // namespace estiva
