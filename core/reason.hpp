// Why a box is left behind, as a code with data. core/words/reasons.cpp has each code's words.
#pragma once

#include <cstdint>

#include "core/details.hpp"

namespace estiva {

enum class ReasonCode : std::uint8_t {
  /// Another program's reason, which is the detail `text` if it gave one.
  other,
  // No truck can carry the box. The flag `restricted` says that it is allowed in only some types.
  // The flags `margin` and `clearance` say that it would go without those.
  too_tall,
  too_long,
  too_wide,
  too_large,
  larger_than_door,
  too_heavy,
  too_heavy_where_it_fits,
  overloads_axle,
  no_truck_available,
  // No truck can carry its group.
  group_member_excluded,
  group_dates,
  group_truck_types,
  group_volume,
  group_weight,
  group_no_truck_available,
  // It could travel, but the plan has no place for it.
  no_counterweight,
  no_room_for_group,
  no_truck_for_dates,
  no_room,
  no_safe_place,
  time_limit,
  /// It is optional. The detail `kept_out_by` says what stands in its way.
  optional,
  // It cannot travel on the pallet type that the detail `pallet` names.
  too_large_for_pallet,
  too_heavy_for_pallet,
  pallet_fits_no_truck,
  /// Pallets are planned alone, and it is a loose box.
  no_pallet,
  /// A person took it out of the plan.
  set_aside,
  /// The trucks that have room for it have no step to spare.
  max_steps,
  /// No truck can be set to its temperature.
  no_truck_for_temperature,
  // Its group has boxes that may not ride together.
  group_temperatures,
  group_apart,
  /// Each truck that goes has goods that it may not ride with.
  no_truck_to_share,
  /// It leaves on a later day. The details `ready`, `due` and `until` are there if it is not ready,
  /// if it has a due date, and if a day is likely.
  waits,
};

struct Reason {
  ReasonCode code = ReasonCode::other;
  Details details;

  friend bool operator==(const Reason&, const Reason&) = default;
};

}  // namespace estiva
