// A table's id for one line, such as "tea #1", may be another line's once rows have come or gone.
#pragma once

#include <span>

#include "core/plan.hpp"

namespace estiva::io {

/// One of a saved plan's `lines`, and how one of its boxes lies.
struct ListedLine {
  const CargoLine* line = nullptr;
  Size size{};
  bool is_in_truck = false;
};

/// For each: the row that has its product for its client and order, or else the nearest to that.
/// None if it is gone. No row is given twice.
std::vector<std::optional<std::size_t>> rows_of_lines(const Shipment& shipment,
                                                      std::span<const ListedLine> lines);

}  // namespace estiva::io
