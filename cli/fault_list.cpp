#include "cli/fault_list.hpp"

#include "core/checker.hpp"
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

}  // namespace estiva::cli
