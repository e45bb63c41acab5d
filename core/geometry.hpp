// x runs from the front wall to the door, y across the hold, z up.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "core/quantities.hpp"

namespace estiva {

inline constexpr std::size_t kX = 0;
inline constexpr std::size_t kY = 1;
inline constexpr std::size_t kZ = 2;
// The type is spelled out: GCC 12 reads a deduced array from memory at every use.
inline constexpr std::array<std::size_t, 3> kAxes{kX, kY, kZ};

using Point = std::array<Length, 3>;
/// Extents along x, y and z; or length, width and height.
using Size = std::array<Length, 3>;

constexpr Volume volume_of(const Size& size) {
  return Volume{size[kX]} * size[kY] * size[kZ];
}

constexpr bool fits_within(const Size& inner, const Size& outer) {
  return inner[kX] <= outer[kX] && inner[kY] <= outer[kY] && inner[kZ] <= outer[kZ];
}

struct Cuboid {
  Point low{};
  Point high{};

  static constexpr Cuboid at(const Point& low, const Size& size) {
    return {low, {low[kX] + size[kX], low[kY] + size[kY], low[kZ] + size[kZ]}};
  }
  [[nodiscard]] constexpr Size size() const {
    return {high[kX] - low[kX], high[kY] - low[kY], high[kZ] - low[kZ]};
  }
  friend constexpr bool operator==(const Cuboid&, const Cuboid&) = default;
};

/// How far the two overlap along an axis: zero if they touch, negative if they are apart.
constexpr Length shared_length(const Cuboid& a, const Cuboid& b, std::size_t axis) {
  return std::min(a.high[axis], b.high[axis]) - std::max(a.low[axis], b.low[axis]);
}

/// The smallest cuboid around both.
constexpr Cuboid hull_of(Cuboid a, const Cuboid& b) {
  for (const std::size_t axis : kAxes) {
    a.low[axis] = std::min(a.low[axis], b.low[axis]);
    a.high[axis] = std::max(a.high[axis], b.high[axis]);
  }
  return a;
}

}  // namespace estiva
