#pragma once

#include <span>

#include "core/quantities.hpp"
#include "exact/search/effort.hpp"

namespace estiva::proof {

struct Rectangle {
  Length width = 0;
  Length height = 0;

  [[nodiscard]] Area area() const { return width * height; }
  friend auto operator<=>(const Rectangle&, const Rectangle&) = default;
};

/// False only if the rectangles, unturned, cannot all lie in the frame. It gives up soon, and then
/// says true. They should come largest first.
bool may_share(Rectangle frame, std::span<const Rectangle> rectangles, Effort& effort);

}  // namespace estiva::proof
