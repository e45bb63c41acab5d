#include "core/pallet_checker.hpp"

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/hazards.hpp"
#include "core/pallets.hpp"

namespace estiva {
namespace {

/// `seen` is the shipment on_pallets().
std::vector<Fault> faults_on(const Shipment& seen, const TruckLoad& load, bool is_safe,
                             const Cuboid& deck) {
  std::vector<Fault> faults = check_truck(seen, load);
  if (is_safe && faults.empty()) {
    for (const Hazard& hazard : find_crushes(seen, load))
      faults.push_back(as_fault(hazard, seen, load, 0));
  }
  const auto box = [&](std::size_t i) -> const Box& { return seen.boxes[load.boxes[i].box]; };
  const auto at = [&](std::size_t i) { return Fault::BoxAt{i, box(i).id, box(i).stop}; };
  const std::string& type = seen.trucks[load.type].name;
  bool is_mixed = false;
  for (std::size_t i = 0; i < load.boxes.size(); ++i) {
    const Cuboid& place = load.boxes[i].place;
    const Int128 base = Int128{place.size()[kX]} * place.size()[kY];
    const Int128 on_deck = Int128{std::max<Length>(0, shared_length(place, deck, kX))} *
                           std::max<Length>(0, shared_length(place, deck, kY));
    if (deck.low[kX] > 0 && place.low[kZ] == 0 &&
        on_deck * Share::kOne < base * seen.rules.support.ticks) {
      faults.push_back(
          {FaultCode::off_deck,
           std::nullopt,
           {at(i)},
           {{"percent", Detail::Type::number, decimal_text(on_deck * 10'000 / base, 2)},
            {"needed_percent", seen.rules.support * 100}}});
    }
    if (box(i).pallet != type)
      faults.push_back({FaultCode::wrong_pallet, std::nullopt, {at(i)}, {{"type", type}}});
    if (is_mixed || (box(i).stop == box(0).stop && box(i).client == box(0).client)) continue;
    faults.push_back({FaultCode::mixed_pallet, std::nullopt, {at(i), at(0)}});
    is_mixed = true;
  }
  return faults;
}

}  // namespace

std::vector<Fault> check_built_pallets(const Shipment& shipment,
                                       const std::vector<BuiltPallet>& pallets,
                                       std::optional<Day> date) {
  if (pallets.empty()) return {};
  const Shipment seen = on_pallets(shipment);
  std::vector<Fault> all;
  for (const std::vector<std::size_t>& alike : alike_pallets(pallets)) {
    TruckLoad load = pallets[alike.front()].load;
    load.date = date;
    const PalletType& type = shipment.pallets[load.type];
    const std::vector<Fault> faults =
        faults_on(seen, load, shipment.rules.safe,
                  Cuboid::at({type.overhang, type.overhang, 0}, stated_sides(type)));
    for (const std::size_t i : alike) {
      if (all.size() >= kMostFaults) return all;
      for (const Fault& fault : faults) {
        all.push_back(fault);
        all.back().truck.reset();
        all.back().pallet = {i, pallets[i].id};
      }
    }
  }
  return all;
}

std::vector<Fault> check_pallets_in_trucks(const Shipment& shipment, const Plan& plan) {
  std::vector<Fault> faults;
  if (shipment.pallets.empty() || shipment.trucks.empty()) return faults;
  std::vector<std::int64_t> listed(plan.pallets.size());
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    const TruckLoad& load = plan.trucks[truck];
    for (std::size_t i = 0; i < load.boxes.size(); ++i) {
      const std::size_t row = load.boxes[i].box;
      if (row >= shipment.boxes.size()) {
        ++listed[row - shipment.boxes.size()];
      } else if (const Box& box = shipment.boxes[row];
                 !box.pallet.empty() && faults.size() < kMostFaults) {
        faults.push_back({FaultCode::off_pallet,
                          Fault::TruckAt{truck, shipment.trucks[load.type].name},
                          {{i, box.id, box.stop}},
                          {{"type", box.pallet}}});
      }
    }
  }
  for (std::size_t i = 0; i < listed.size() && faults.size() < kMostFaults; ++i) {
    if (listed[i] == 1) continue;
    faults.push_back({.code = FaultCode::pallet_count,
                      .details = {{"count", listed[i]}},
                      .pallet = Fault::PalletAt{i, plan.pallets[i].id}});
  }
  return faults;
}

}  // namespace estiva
