#include "core/hazard_details.hpp"

#include <cmath>

namespace estiva {
namespace {

constexpr std::array kHazardFaults{FaultCode::reach, FaultCode::fall, FaultCode::crush,
                                   FaultCode::lean,  FaultCode::trim, FaultCode::gap};

/// To three digits, or to a whole unit.
Detail roughly(std::string_view name, double value) {
  const int places =
      value > 0 ? std::clamp(2 - static_cast<int>(std::floor(std::log10(value))), 0, kLengthPlaces)
                : 0;
  return {name, Detail::Type::number, rounded_text(value, places)};
}

Fault placeless_fault(const Hazard& hazard, const Shipment& shipment, const TruckLoad& load) {
  Fault fault{.code = kHazardFaults.at(static_cast<std::size_t>(hazard.kind)),
              .details = details_of(hazard, load)};
  fault.details.emplace_back("unit", name_of(shipment.unit));
  if (hazard.box) {
    const Box& box = shipment.boxes[load.boxes[*hazard.box].box];
    fault.boxes.push_back({*hazard.box, box.id, box.stop});
  }
  return fault;
}

}  // namespace

std::int64_t count_hazards(const Plan& plan) {
  std::int64_t count = 0;
  for (const TruckLoad& load : plan.trucks) count += std::ssize(load.hazards);
  for (const BuiltPallet& pallet : plan.pallets) count += std::ssize(pallet.load.hazards);
  return count;
}

std::vector<HazardGroup> groups_of(const std::vector<Hazard>& hazards) {
  std::vector<HazardGroup> groups;
  for (auto first = hazards.begin(); first != hazards.end();) {
    const auto last = std::ranges::upper_bound(hazards, first->kind, {}, &Hazard::kind);
    const auto worst = std::ranges::max_element(
        first, last, {}, [](const Hazard& it) { return it.amount - it.limit; });
    groups.push_back({{first, last}, &*worst});
    first = last;
  }
  return groups;
}

Details details_of(const Hazard& hazard, const TruckLoad& load) {
  constexpr auto kTicks = static_cast<double>(power_of_ten(kLengthPlaces));
  const auto length = static_cast<Length>(hazard.amount);
  const Detail limit = roughly("limit", hazard.limit / kTicks);
  const Detail stop("stop", hazard.stop);
  const Detail toward("toward", kDirectionNames.at(static_cast<std::size_t>(hazard.toward)));
  switch (hazard.kind) {
    case HazardKind::reach:
      return {Detail::length("distance", length), limit};
    case HazardKind::fall:
      return {Detail::length("height", length), toward, stop};
    case HazardKind::crush:
      return {roughly("load", hazard.amount), roughly("limit", hazard.limit)};
    case HazardKind::lean:
    case HazardKind::trim:
      return {roughly("offset", hazard.amount / kTicks), limit, toward, stop};
    case HazardKind::gap:
      break;
  }
  const Length end = load.boxes[hazard.box.value_or(0)].place.low[kX];
  return {Detail::length("x", end - length), Detail::length("length", length), stop};
}

Fault as_fault(const Hazard& hazard, const Shipment& shipment, const TruckLoad& load,
               std::size_t truck) {
  Fault fault = placeless_fault(hazard, shipment, load);
  fault.truck = {truck, shipment.trucks[load.type].name};
  return fault;
}

Fault as_pallet_fault(const Hazard& hazard, const Shipment& shipment, const Plan& plan,
                      std::size_t pallet) {
  Fault fault = placeless_fault(hazard, shipment, plan.pallets[pallet].load);
  fault.pallet = {pallet, plan.pallets[pallet].id};
  return fault;
}

std::vector<Fault> hazards_as_faults(const Shipment& shipment, const Plan& plan) {
  std::vector<Fault> all;
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    for (const Hazard& hazard : plan.trucks[truck].hazards)
      all.push_back(as_fault(hazard, as_loaded(shipment, plan), plan.trucks[truck], truck));
  }
  for (std::size_t pallet = 0; pallet < plan.pallets.size(); ++pallet) {
    for (const Hazard& hazard : plan.pallets[pallet].load.hazards)
      all.push_back(as_pallet_fault(hazard, shipment, plan, pallet));
  }
  return all;
}

}  // namespace estiva
