// Hazards in brief. The sentence for a single one is with the faults.
#include "core/hazard_details.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva {

std::string words_for(HazardKind kind, Language language) {
  const Locale locale(language, Unit{});
  switch (kind) {
    case HazardKind::reach:
      return locale.say("out of reach", "fora de alcance");
    case HazardKind::fall:
      return locale.say("could fall", "pode cair");
    case HazardKind::crush:
      return locale.say("may be crushed", "pode amassar");
    case HazardKind::lean:
      return locale.say("heavy on one side", "peso de um lado");
    case HazardKind::trim:
      return locale.say("heavy at one end", "peso em uma ponta");
    case HazardKind::gap:
      break;
  }
  return locale.say("gap to brace", "vão a travar");
}

std::string words_for(Direction toward, Language language) {
  const Locale locale(language, Unit{});
  switch (toward) {
    case Direction::front:
      return locale.say("towards the front", "para a frente");
    case Direction::door:
      return locale.say("towards the door", "para a porta");
    case Direction::left:
      return locale.say("to the left", "para a esquerda");
    case Direction::right:
      break;
  }
  return locale.say("to the right", "para a direita");
}

std::string tally_of(const std::vector<Hazard>& hazards, Language language) {
  const Locale locale(language, Unit{});
  std::string tally;
  for (const HazardGroup& group : groups_of(hazards)) {
    tally +=
        fmt::format("{}{} ({})", tally.empty() ? "" : ", ", words_for(group.worst->kind, language),
                    locale.whole(std::ssize(group.all)));
  }
  return tally;
}

std::vector<std::string> hazard_lines(const Shipment& shipment, const Plan& plan,
                                      std::size_t most_trucks, Language language) {
  const Locale locale(language, shipment.unit);
  std::vector<std::string> lines;
  const auto add = [&](const Fault& worst, std::size_t count) {
    lines.push_back(words_for(worst, language));
    if (count > 1)
      lines.back() += locale.say(" (the worst of {})", " (o pior de {})",
                                 locale.whole(static_cast<std::int64_t>(count)));
  };
  std::size_t trucks = 0;
  for (std::size_t i = 0; i < plan.trucks.size(); ++i) {
    const TruckLoad& load = plan.trucks[i];
    if (load.hazards.empty() || ++trucks > most_trucks) continue;
    for (const HazardGroup& group : groups_of(load.hazards))
      add(as_fault(*group.worst, as_loaded(shipment, plan), load, i), group.all.size());
  }
  if (trucks > most_trucks) {
    lines.push_back(locale.say("more trucks with hazards: {}", "outros caminhões com riscos: {}",
                               trucks - most_trucks));
  }
  std::size_t pallets = 0;
  for (std::size_t i = 0; i < plan.pallets.size(); ++i) {
    const std::vector<Hazard>& hazards = plan.pallets[i].load.hazards;
    if (hazards.empty() || ++pallets > most_trucks) continue;
    for (const HazardGroup& group : groups_of(hazards))
      add(as_pallet_fault(*group.worst, shipment, plan, i), group.all.size());
  }
  if (pallets > most_trucks) {
    lines.push_back(locale.say("more pallets with hazards: {}", "outros paletes com riscos: {}",
                               pallets - most_trucks));
  }
  return lines;
}

}  // namespace estiva
