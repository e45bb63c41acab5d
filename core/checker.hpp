// The judge of plans. It is kept plain, and shares no placement logic with the kernel, so that a
// mistake has to be made twice to reach a user.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/plan.hpp"

namespace estiva {

enum class Rule : std::uint8_t {
  orientation,
  inside,
  overlap,
  support,
  fragile,
  stackable,
  lifo,
  loading_order,
  payload,
  max_load,
  axles,
  truck_type,
  dates,
  group,
  empty_truck,
  stock,
  count,
  summary,
};

struct Fault {
  Rule rule;
  /// Names the truck and the boxes, numbered from 1 as the plan lists them.
  std::string message;
};

/// A heap of boxes in one spot has more faults than anyone can read, or memory can hold.
inline constexpr std::size_t kMostFaults = 10'000;

/// Every rule that the plan breaks, up to kMostFaults. Empty for a valid plan.
std::vector<Fault> check_plan(const Shipment& shipment, const Plan& plan);

}  // namespace estiva
