#include "usecases/plan.hpp"

#include "core/checker.hpp"
#include "core/hazards.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::usecases {

heuristics::Result plan(const Shipment& shipment, const SearchRequest& request,
                        std::span<const Format> formats) {
  heuristics::Settings settings = request.settings;
  settings.deadline = plan_deadline(request, shipment, formats);
  settings.stall_patience = stall_patience(request, 1);
  if (settings.on_plan) {
    settings.on_plan = [&](Plan found) {
      // With kept boxes, an early plan may have a fault that later cargo mends.
      if (!check_plan(shipment, found).empty()) return;
      list_hazards(shipment, found);
      request.settings.on_plan(std::move(found));
    };
  }
  return heuristics::plan_shipment(shipment, settings);
}

}  // namespace estiva::usecases
