// An obstacle as it is typed in a cell or a flag: its sizes, then @, then its lowest corner.
#pragma once

#include "core/geometry.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::io {

struct ExactObstacle {
  std::array<ExactLength, 3> low{};
  std::array<ExactLength, 3> high{};

  /// It grows where it must be rounded. Throws ValueError unless it reaches into the hold.
  [[nodiscard]] Cuboid in_unit(Unit unit, const Size& hold) const;
};

/// Adds one such as "40x245x60 @ 0x0x200". Numbers with no unit are in `usual`. Throws ValueError.
void add_obstacle(std::string_view text, Unit usual, std::optional<DecimalMark> mark,
                  std::vector<ExactObstacle>& obstacles);

}  // namespace estiva::io
