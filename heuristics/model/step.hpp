#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace estiva::heuristics {

/// How the kernel ranks the places that a box could take.
enum class Criterion : std::uint8_t {
  /// Nearest the front wall, then lowest: builds walls.
  deepest,
  /// Lowest, then nearest the front wall: builds layers.
  lowest,
  /// Nearest the side wall, then the front wall: builds lanes.
  nearest_side,
  /// Where it leaves the narrowest gaps in its free space.
  best_fit,
  /// Touching most of the walls and the other boxes.
  most_contact,
};
inline constexpr int kCriteria = 5;

/// How the kernel chooses among the places for a box.
struct PlacementPolicy {
  Criterion criterion = Criterion::deepest;
  /// Whether it measures from the door in place of the front wall, and from the right-hand wall in
  /// place of the left.
  bool from_door = false;
  bool from_right = false;
  /// Stops at the edge of the box below, where it would otherwise hang over as far as it may.
  bool flush = false;
  /// Places a lot box by box, not as blocks.
  bool singly = false;
  /// Keeps this far from the corner along x and y, in 256ths of the box's side, where the space
  /// allows. A box must often keep away from its corner so that the one on top of it can hang over.
  std::array<std::uint8_t, 2> inset{};

  friend bool operator==(const PlacementPolicy&, const PlacementPolicy&) = default;
};

/// One instruction to the kernel: place these boxes next.
struct Step {
  static constexpr std::uint8_t kAnyOrientation = 255;

  int kind = 0;
  int count = 1;
  /// The orientation tried first. The others are tried if it has no place.
  std::uint8_t orientation = kAnyOrientation;
  PlacementPolicy policy;

  friend bool operator==(const Step&, const Step&) = default;
};

using Sequence = std::vector<Step>;

}  // namespace estiva::heuristics
