#include "report/pallet_view.hpp"

namespace estiva::report {

std::string PalletView::title(const Locale& locale) const {
  if (alike.size() == 1) return locale.say("Pallet {}", "Palete {}", first().id);
  return locale.say("Pallet {} and {} alike", "Palete {} e mais {} {}", first().id,
                    locale.whole(std::ssize(alike) - 1), alike.size() == 2 ? "igual" : "iguais");
}

std::vector<PalletView> pallet_views_of(const Shipment& shipment, const Plan& plan) {
  std::vector<PalletView> views;
  for (std::vector<std::size_t>& alike : alike_pallets(plan.pallets)) {
    const BuiltPallet& pallet = plan.pallets[alike.front()];
    views.push_back({&shipment, &plan, std::move(alike), plan.trucks.size() + views.size() + 1,
                     layers_of(pallet), contents_of(pallet)});
  }
  return views;
}

}  // namespace estiva::report
