#include "usecases/batch/summary.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "core/hazard_details.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/problems.hpp"
#include "core/words/words.hpp"
#include "usecases/batch/today.hpp"

namespace estiva::batch {

Usage& Usage::operator+=(const Usage& other) {
  trucks += other.trucks;
  freight += other.freight;
  holds += other.holds;
  cargo += other.cargo;
  return *this;
}

Figures& Figures::operator+=(const Figures& other) {
  boxes += other.boxes;
  left += other.left;
  hazards += other.hazards;
  pallets += other.pallets;
  steps += other.steps;
  too_exact += other.too_exact;
  plan += other.plan;
  compared += other.compared;
  today += other.today;
  instead += other.instead;
  return *this;
}

Figures figures_of(const Job& job) {
  if (!job.plan) return {};
  const Shipment& shipment = job.shipment();
  const Plan plan = job.plan->unpacked();
  Figures figures{
      .boxes = count_loaded(plan) + count_left(plan),
      .left = count_left(plan),
      .hazards = count_hazards(plan),
      .pallets = std::ssize(plan.pallets),
      .steps = count_steps(plan),
      .too_exact = is_too_exact(shipment, plan) ? 1 : 0,
      .plan = {std::ssize(plan.trucks), price_of(Objective::freight, shipment, plan),
               cubic_metres(hold_volume_of(shipment.trucks, mix_of(shipment, plan)), shipment.unit),
               cubic_metres(cargo_volume(shipment, plan), shipment.unit)}};
  if (job.order.trips.empty() || figures.left > 0) return figures;
  figures.compared = 1;
  figures.today = {std::ssize(job.order.trips), freight_today(job),
                   cubic_metres(holds_today(job), shipment.unit), figures.plan.cargo};
  figures.instead = figures.plan;
  return figures;
}

Figures total_of(std::span<const Job> jobs) {
  Figures total;
  for (const Job& job : jobs) total += figures_of(job);
  return total;
}

std::string status_of(const Job& job) {
  if (job.plan) return job.is_proven() ? "optimal" : "feasible";
  return job.order.shipment && job.failure.empty() ? "not planned" : "error";
}

std::string more_time_words(std::span<const Job> jobs, Language language) {
  // A search that hardly began says little of how long it would take.
  constexpr double kMostTimes = 30;
  std::int64_t count = 0;
  Money gap;
  double had = 0;
  double needed = 0;
  for (const Job& job : jobs) {
    had += job.seconds;
    needed += job.seconds / std::max(job.thoroughness, 1 / kMostTimes);
    if (job.thoroughness == 1) continue;
    ++count;
    const Summary summary = job.summary();
    gap += summary.cost - summary.lower_bound.value_or(summary.cost);
  }
  if (count == 0) return "";
  const Locale locale(language, Unit{});
  std::string text = locale.say(
      "Time ran short for {} of the shipments. About {} times as long would finish their searches.",
      "Faltou tempo para {} dos embarques. Cerca de {} vezes o tempo concluiria as buscas.",
      locale.whole(count),
      std::max<std::int64_t>(2, std::llround(std::ceil(needed / std::max(had, 1e-9)))));
  if (gap > Money{})
    text += locale.say(" That could save at most {}.", " Isso economizaria no máximo {}.",
                       locale.money(gap));
  return text;
}

std::string note_on(const Job& job, Language language) {
  const Locale locale(language, Unit{});
  const InputProblems& faults = job.order.faults;
  if (!faults.empty())
    return words_for(faults.first().front(), job.fault_language) +
           (faults.size() > 1 ? locale.say(" (And {} more.)", " (E mais {}.)", faults.size() - 1)
                              : "");
  if (!job.failure.empty() || !job.plan) return job.failure;
  const Plan plan = job.plan->unpacked();
  if (!plan.left.empty()) {
    const LeftBoxes& left = plan.left.front();
    return locale.say(
        "Boxes are left{}, such as {}: {}.", "Há caixas não embarcadas{}, como {}: {}.",
        job.order.trips.empty() ? ""
                                : locale.say(", so it is not compared with today",
                                             ", então não há comparação com hoje"),
        in_quotes(job.shipment().boxes[left.box].id), words_for(left.reason, language));
  }
  std::vector<std::string> sentences = replanning_lines(job.shipment(), plan, language);
  if (const auto rows = optional_loaded(job.shipment(), plan); !rows.empty()) {
    std::int64_t loaded = 0;
    std::int64_t all = 0;
    for (const auto& [row, count] : rows) {
      loaded += count;
      all += job.shipment().boxes[row].quantity;
    }
    sentences.push_back(locale.say("Optional boxes that go: {} of {}.",
                                   "Caixas opcionais embarcadas: {} de {}.", loaded, all));
  }
  if (job.order.why_no_trips)
    sentences.push_back(capitalised(words_for(*job.order.why_no_trips, language)));
  if (job.thoroughness < 1)
    sentences.push_back(locale.say("Time ran short: with more, a cheaper plan may be found.",
                                   "Faltou tempo: com mais, pode haver um plano mais barato."));
  if (!is_dearer_than_today(job, plan) || !job.kept.empty() || job.start)
    return list_text(sentences, " ");
  return locale.say(
      "Dearer than today: today's trips could not be loaded in the time, under the rules and the "
      "fleet given.",
      "Mais caro que hoje: as viagens de hoje não puderam ser carregadas a tempo, com as regras e "
      "a frota informadas.");
}

}  // namespace estiva::batch
