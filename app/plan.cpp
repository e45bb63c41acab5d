#include "app/plan.hpp"

#include "app/time_limit.hpp"

namespace estiva::app {

heuristics::Result plan(const Shipment& shipment, const SearchRequest& request,
                        std::span<const Format> formats) {
  heuristics::Settings settings = request.settings;
  settings.deadline = plan_deadline(request, shipment, formats);
  settings.stall_patience = stall_patience(request, 1);
  return heuristics::plan_shipment(shipment, settings);
}

}  // namespace estiva::app
