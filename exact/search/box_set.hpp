#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace estiva::proof {

/// A bit for each box.
using BoxSet = std::uint64_t;
inline constexpr std::size_t kMostBoxes = 64;

constexpr BoxSet only(std::size_t box) {
  return BoxSet{1} << box;
}
constexpr BoxSet first_boxes(std::size_t count) {
  return count == 0 ? 0 : ~BoxSet{0} >> (kMostBoxes - count);
}
constexpr bool has(BoxSet set, std::size_t box) {
  return (set & only(box)) != 0;
}
constexpr bool is_within(BoxSet part, BoxSet whole) {
  return (part & ~whole) == 0;
}
/// These two are for a set with a box in it.
constexpr std::size_t first_of(BoxSet set) {
  return static_cast<std::size_t>(std::countr_zero(set));
}
constexpr std::size_t last_of(BoxSet set) {
  return static_cast<std::size_t>(std::bit_width(set)) - 1;
}

/// For a range-based loop.
struct BoxesIn {
  BoxSet rest;

  [[nodiscard]] constexpr BoxesIn begin() const { return *this; }
  [[nodiscard]] static constexpr BoxesIn end() { return {0}; }
  constexpr std::size_t operator*() const { return first_of(rest); }
  constexpr void operator++() { rest &= rest - 1; }
  friend constexpr bool operator==(BoxesIn, BoxesIn) = default;
};
constexpr BoxesIn boxes_in(BoxSet set) {
  return {set};
}

}  // namespace estiva::proof
