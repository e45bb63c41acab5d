#include "app/check.hpp"

#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "io/encoding.hpp"
#include "io/plan_reader.hpp"

namespace estiva::app {

LoadedPlan check(const Shipment& shipment, io::SourceFile file, std::span<const TruckLoad> kept) {
  io::ParsedPlan parsed =
      io::parse_plan(io::to_utf8(std::move(file.bytes), file.name), file.name, shipment);
  LoadedPlan loaded{.faults = io::faults_of(parsed, shipment)};
  if (parsed.unknown_ids.empty())
    std::ranges::move(find_moved(shipment, kept, parsed.plan), std::back_inserter(loaded.faults));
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
  const Summary known = summary_of_plan(shipment, plan, claimed.objective);
  loaded.has_unconfirmed_proof = claimed.optimal && !known.optimal;
  plan.summary = known;
  return loaded;
}

}  // namespace estiva::app
