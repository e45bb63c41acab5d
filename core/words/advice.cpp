// What other rules would do for a plan.
#include "core/hazard.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva {
namespace {

template <class Alternative>
std::string price_of_alternative(const Alternative& it, const Locale& locale) {
  const std::string trucks = it.trucks == 1 ? locale.say("1 truck", "1 caminhão")
                                            : locale.say("{} trucks", "{} caminhões", it.trucks);
  const std::string left = it.boxes_left == 0 ? ""
                                              : locale.say(", and leaves {}", ", e deixa {}",
                                                           locale.boxes(it.boxes_left));
  return locale.say("{} for a freight of {}{}", "{}, com frete de {}{}", trucks,
                    locale.money(it.cost), left);
}

}  // namespace

std::string words_for(const SafeAlternative& alternative, Language language) {
  const Locale locale(language, Unit{});
  return locale.say("The best safe plan found takes {}.",
                    "O melhor plano seguro encontrado usa {}.",
                    price_of_alternative(alternative, locale));
}

std::string words_for(const SimplerAlternative& alternative, Language language) {
  const Locale locale(language, Unit{});
  return locale.say(
      "A simpler plan takes {0}. Its steps: {1}. To get one, limit a truck's steps to {2} "
      "(--max-steps {2}).",
      "Um plano mais simples usa {0}. Passos: {1}. Para obtê-lo, limite os passos de um caminhão a "
      "{2} (--max-steps {2}).",
      price_of_alternative(alternative, locale), locale.whole(alternative.steps),
      alternative.most_steps);
}

bool is_too_exact(const Shipment& shipment, const Plan& plan) {
  // A carton is what one person lifts. With fewer, a crew can make up for what the plan lacks.
  constexpr double kLargestCartonCubicMetres = 0.25;
  constexpr std::int64_t kLeastCartons = 50;
  if (shipment.rules.margin > 0 || !hazards_apply(shipment.rules)) return false;
  const auto is_carton = [&](const Placement& it) {
    return plan.pallet_at(it) == nullptr &&
           cubic_metres(volume_of(it.place.size()), shipment.unit) <= kLargestCartonCubicMetres;
  };
  return std::ranges::any_of(plan.trucks, [&](const TruckLoad& load) {
    return !shipment.trucks[load.type].clearance &&
           std::ranges::count_if(load.boxes, is_carton) >= kLeastCartons;
  });
}

std::string too_exact_warning(Language language) {
  return Locale(language, Unit{})
      .say(
          "The plan is exact to the millimetre, with no room for bulging cartons or for hands. "
          "Practical loading (--practical) leaves some.",
          "O plano é exato ao milímetro, sem espaço para caixas estufadas nem para as mãos. O "
          "carregamento prático (--practical) deixa folga.");
}

}  // namespace estiva
