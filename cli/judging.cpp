#include "cli/judging.hpp"

#include "core/checker.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"
#include "io/files.hpp"
#include "io/plan_reader.hpp"

namespace estiva::cli {

std::optional<Plan> judge(const Shipment& shipment, const std::string& plan_path,
                          Language language) {
  io::ParsedPlan parsed = io::parse_plan(io::read_text(plan_path), plan_path, shipment);
  const std::vector<Fault> faults = io::faults_of(parsed, shipment);
  if (faults.empty()) return std::move(parsed.plan);
  const Locale locale(language, shipment.unit);
  std::string text;
  for (const Fault& fault : faults) text += words_for(fault, language) + '\n';
  text += faults.size() == 1
              ? locale.say("Not valid: 1 fault", "Inválido: 1 falha")
              : locale.say("Not valid: {} faults", "Inválido: {} falhas", faults.size());
  if (faults.size() == kMostFaults) text += locale.say(", and perhaps more", ", e talvez mais");
  io::write_standard_output(text + ".\n");
  return std::nullopt;
}

}  // namespace estiva::cli
