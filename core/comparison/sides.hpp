// The two plans that are compared, with the same numbers for the same cargo.
#pragma once

#include "core/comparison/pairing.hpp"
#include "core/plan_record.hpp"

namespace estiva::comparison {

struct Side {
  const PlanRecord* record = nullptr;
  /// By cargo: equal in both plans for one row, and for pallets of one id.
  std::vector<std::size_t> names;
  /// The same, but a pallet must be built alike too.
  std::vector<std::size_t> builds;

  [[nodiscard]] const std::vector<PlanRecord::Truck>& trucks() const { return record->trucks; }
  [[nodiscard]] const CargoLine& line_of(const Placement& box) const {
    return record->cargo[box.box].line;
  }
  /// Equal for the same cargo in the same place.
  [[nodiscard]] std::tuple<std::size_t, Point, Point> key_of(const Placement& box) const {
    return {builds[box.box], box.place.low, box.place.high};
  }
  /// Of the boxes themselves, whether loose or on pallets.
  [[nodiscard]] Contents goods_in(const std::vector<Placement>& boxes) const;
};

struct Sides {
  /// The records must outlive it.
  Sides(const PlanRecord& earlier_plan, const PlanRecord& later_plan, std::size_t rows);

  Side earlier;
  Side later;
};

}  // namespace estiva::comparison
