#pragma once

#include <span>

#include "core/plan.hpp"

namespace estiva::heuristics {

/// Some of a shipment's boxes, as a shipment of their own with the same trucks and rules.
class Part {
 public:
  /// The quantities are by row of the whole.
  Part(const Shipment& whole, std::span<const std::int64_t> quantities)
      : shipment{.unit = whole.unit, .rules = whole.rules, .trucks = whole.trucks} {
    for (std::size_t row = 0; row < quantities.size(); ++row) {
      if (quantities[row] == 0) continue;
      rows_.push_back(row);
      shipment.boxes.emplace_back(whole.boxes[row]).quantity = quantities[row];
    }
  }

  [[nodiscard]] std::size_t row_in_whole(std::size_t row) const { return rows_[row]; }

  /// Leaves out the boxes of rows that the part does not have.
  [[nodiscard]] std::vector<Placement> in_own_rows(std::span<const Placement> boxes) const {
    std::vector<Placement> own;
    for (const auto& [row, place] : boxes) {
      if (const auto at = std::ranges::lower_bound(rows_, row); at != rows_.end() && *at == row)
        own.push_back({static_cast<std::size_t>(at - rows_.begin()), place});
    }
    return own;
  }

  [[nodiscard]] TruckLoad in_whole(TruckLoad load) const {
    for (Placement& box : load.boxes) box.box = rows_[box.box];
    return load;
  }

  Shipment shipment;

 private:
  std::vector<std::size_t> rows_;
};

}  // namespace estiva::heuristics
