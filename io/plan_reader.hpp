#pragma once

#include <string>
#include <vector>

#include "core/fault.hpp"
#include "core/plan.hpp"

namespace estiva::io {

struct ParsedPlan {
  Plan plan;
  /// A fault for each box id and truck type that the shipment does not have. If there are any, the
  /// plan is for another shipment, and `plan` is not whole.
  std::vector<Fault> unknown_ids;
  /// By truck: the stops that the file says it calls at. Empty where it does not say.
  std::vector<std::vector<std::int64_t>> stops;
};

/// Reads a plan made for `shipment`, by Estiva or any other program. Throws InputError.
ParsedPlan parse_plan(std::string text, std::string source, const Shipment& shipment);

/// Its unknown ids if it has any, and otherwise what the checker finds.
std::vector<Fault> faults_of(const ParsedPlan& parsed, const Shipment& shipment);

}  // namespace estiva::io
