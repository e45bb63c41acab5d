#include "interfaces/cli/fault_list.hpp"

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva::cli {

std::string fault_list(const std::vector<Fault>& faults, Language language) {
  const Locale locale(language, Unit{});
  std::string text;
  for (const Fault& fault : faults) text += words_for(fault, language) + '\n';
  text += faults.size() == 1
              ? locale.say("Not valid: 1 fault", "Inválido: 1 falha")
              : locale.say("Not valid: {} faults", "Inválido: {} falhas", faults.size());
  if (faults.size() == kMostFaults) text += locale.say(", and perhaps more", ", e talvez mais");
  return text + ".\n";
}

std::string hazard_list(const Shipment& shipment, const Plan& plan, std::size_t most_trucks,
                        Language language) {
  const Locale locale(language, shipment.unit);
  if (!hazards_apply(shipment.rules) || count_loaded(plan) == 0) return "";
  const std::int64_t count = count_hazards(plan);
  if (count == 0) return locale.say("Hazards: none.\n", "Riscos: nenhum.\n");
  std::string text = locale.say("Hazards: {}\n", "Riscos: {}\n", locale.whole(count));
  for (const std::string& line : hazard_lines(shipment, plan, most_trucks, language))
    text += "  " + line + '\n';
  return text;
}

}  // namespace estiva::cli
