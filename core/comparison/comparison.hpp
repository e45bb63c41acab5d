// The way in to the comparison of two plans.
#pragma once

#include "core/plan_record.hpp"

namespace estiva {

enum class Numbering : std::uint8_t {
  as_it_is,
  /// The trucks are put in the earlier plan's order. One whose number is past the end takes that of
  /// a dropped truck.
  as_before,
};

/// Sets the plan's `changes`.
void note_changes(const Shipment& shipment, const PlanRecord& earlier, Numbering numbering,
                  Plan& plan);

}  // namespace estiva
