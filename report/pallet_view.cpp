#include "report/pallet_view.hpp"

#include "report/pallet_steps.hpp"

namespace estiva::report {

std::string PalletView::title(const Locale& locale) const {
  if (alike.size() == 1) return locale.say("Pallet {}", "Palete {}", first().id);
  return locale.say("Pallet {} and {} alike", "Palete {} e mais {} {}", first().id,
                    locale.whole(std::ssize(alike) - 1), alike.size() == 2 ? "igual" : "iguais");
}

std::vector<PalletView> pallet_views_of(const Shipment& shipment, const Plan& plan) {
  if (plan.pallets.empty()) return {};
  const auto holds = std::make_shared<const Shipment>(on_pallets(shipment));
  std::vector<PalletView> views;
  for (std::vector<std::size_t>& alike : alike_pallets(plan.pallets)) {
    const BuiltPallet& pallet = plan.pallets[alike.front()];
    const PalletType& type = shipment.pallets[pallet.load.type];
    const auto load =
        std::make_shared<const TruckLoad>(with_layers_in_turn(pallet.load, stated_sides(type)));
    TruckView hold{.shipment = holds.get(),
                   .load = load.get(),
                   .steps = pallet_steps_of(*load, stated_sides(type)),
                   .plan = &plan,
                   .pallet_type = &type};
    hold.walls = walls_of(hold.steps, type.sides, shipment.unit, kZ);
    hold.hazards = hazards_of(hold);
    views.push_back({&shipment, &plan, std::move(alike), plan.trucks.size() + views.size() + 1,
                     contents_of(pallet.load), std::move(hold), holds, load});
  }
  return views;
}

}  // namespace estiva::report
