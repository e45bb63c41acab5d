#include "app/check.hpp"

#include "core/bounds/bounds.hpp"
#include "core/hazards.hpp"
#include "io/encoding.hpp"
#include "io/plan_reader.hpp"

namespace estiva::app {

LoadedPlan check(const Shipment& shipment, io::SourceFile file) {
  io::ParsedPlan parsed =
      io::parse_plan(io::to_utf8(std::move(file.bytes), file.name), file.name, shipment);
  LoadedPlan loaded{.faults = io::faults_of(parsed, shipment)};
  if (!loaded.faults.empty()) return loaded;
  list_hazards(shipment, parsed.plan);
  loaded.plan = std::move(parsed.plan);
  return loaded;
}

LoadedPlan load_plan(const Shipment& shipment, io::SourceFile file) {
  LoadedPlan loaded = check(shipment, std::move(file));
  if (!loaded.plan) return loaded;
  Plan& plan = *loaded.plan;
  const Summary claimed = plan.summary.value_or(Summary{});
  const Summary known =
      Bounds(shipment, shipment.trucks, claimed.objective).summary_of(shipment, plan);
  loaded.has_unconfirmed_proof = claimed.optimal && !known.optimal;
  plan.summary = known;
  return loaded;
}

}  // namespace estiva::app
