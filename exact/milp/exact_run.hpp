#pragma once

#include "exact/milp/models/exact_model.hpp"
#include "exact/milp/scip/library.hpp"
#include "exact/milp/standing.hpp"

namespace estiva::exact {

/// What to ask of the model next, and of which trucks.
struct Question {
  Goal goal;
  Mix fleet;
};

Question next_question(const Shipment& shipment, const Request& request, const Standing& standing);

/// Solves the exact model until the standing is proven or the limits are reached. Whenever SCIP's
/// best load turns out to lack support, the model's areas are made finer and it is solved again.
void run_exact_model(const ScipLibrary& scip, const Shipment& shipment, const Request& request,
                     Standing& standing);

}  // namespace estiva::exact
