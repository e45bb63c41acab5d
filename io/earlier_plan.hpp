// Reading a saved plan for a shipment that may have changed since.
#pragma once

#include "core/plan_record.hpp"
#include "io/plan_reader.hpp"
#include "io/source_file.hpp"

namespace estiva::io {

struct EarlierPlanFile {
  /// With the rows that its ids now stand for. Its unknown ids are those in trucks and on pallets.
  ParsedPlan parsed;
  /// Its trucks and boxes are in the same order.
  PlanRecord record;
};

/// Where an id could stand for several rows, it takes the first if `may_guess`. Throws InputError.
EarlierPlanFile parse_earlier_plan(const SourceFile& file, const Shipment& shipment,
                                   bool may_guess);

}  // namespace estiva::io
