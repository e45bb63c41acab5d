#include "usecases/batch/summary.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>

#include "core/hazard_details.hpp"
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/truck_figures.hpp"
#include "core/words/locale.hpp"
#include "core/words/problems.hpp"
#include "core/words/words.hpp"
#include "usecases/batch/savings.hpp"
#include "usecases/batch/today.hpp"

namespace estiva::batch {

namespace {

Figures figures_for(const Job& job, const Plan& plan, const Shares& trips) {
  const Shipment& shipment = job.shipment();
  Figures figures{.boxes = count_loaded(plan) + count_left(plan) + count_waiting(plan),
                  .left = count_left(plan),
                  .hazards = count_hazards(plan),
                  .pallets = std::ssize(plan.pallets),
                  .steps = count_steps(plan),
                  .too_exact = is_too_exact(shipment, plan) ? 1 : 0,
                  .plan = usage_of(shipment, plan),
                  .waiting = count_waiting(plan)};
  if (job.unsent) {
    figures.replayed = 1;
    figures.replay_unsent = *job.unsent;
    for (const ReplayedDay& day : job.days) {
      figures.replay += day.usage;
      figures.replay_late += day.late;
    }
  }
  if (job.order.trips.empty() || figures.left > 0 || plan.date) return figures;
  figures.replay_instead = figures.replay.freight;
  figures.compared = 1;
  figures.dearer = is_dearer_than_today(job, plan) ? 1 : 0;
  add_up_trips(job, figures);
  figures.today.cargo = figures.plan.cargo;
  figures.instead = figures.plan;
  figures.basis = basis_of(job, plan, trips);
  return figures;
}

std::string note_for(const Job& job, const Plan& plan, const Figures& figures,
                     const Locale& locale) {
  const Language language = locale.language();
  if (!plan.left.empty()) {
    const LeftBoxes& left = plan.left.front();
    return locale.say(
        "Boxes are left{}, such as {}: {}.", "Há caixas não embarcadas{}, como {}: {}.",
        job.order.trips.empty() || plan.date ? ""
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
  for (const std::optional<Remark>& why : {job.order.why_not_as_paid, job.order.why_no_trips}) {
    if (why) sentences.push_back(capitalised(words_for(*why, language)));
  }
  if (job.thoroughness < 1)
    sentences.push_back(locale.say("Time ran short: with more, a cheaper plan may be found.",
                                   "Faltou tempo: com mais, pode haver um plano mais barato."));
  if (figures.dearer > 0 && job.kept.empty() && !job.start) {
    sentences = {locale.say(
        "Dearer than today: today's trips could not be loaded in the time, under the rules and the "
        "fleet given.",
        "Mais caro que hoje: as viagens de hoje não puderam ser carregadas a tempo, com as regras "
        "e a frota informadas.")};
  } else if (figures.dearer == 0 && figures.savings() < Money{}) {
    sentences.push_back(locale.say("At the fleet's prices, it costs more than was paid.",
                                   "Aos preços da frota, custa mais do que foi pago."));
  }
  std::ranges::move(price_warnings(figures, locale), std::back_inserter(sentences));
  return list_text(sentences, " ");
}

std::vector<std::string> hazard_sentences(const Job& job, const Plan& plan, Language language) {
  constexpr std::size_t kMostTrucks = 3;
  std::vector<std::string> lines = hazard_lines(job.shipment(), plan, kMostTrucks, language);
  for (std::string& line : lines) line = capitalised(line) + '.';
  if (plan.safe_alternative) lines.push_back(words_for(*plan.safe_alternative, language));
  return lines;
}

}  // namespace

Outcome outcome_of(const Job& job, const Plan& plan) {
  // One day's trucks replace no trips of a month.
  const std::vector<io::Trip> trips = plan.date ? std::vector<io::Trip>{} : job.order.trips;
  const Shares shares = trips.empty() ? Shares{} : shares_of(trips, plan);
  Outcome outcome{figures_for(job, plan, shares)};
  for (const TruckLoad& load : plan.trucks)
    outcome.trucks.push_back({count_loaded(plan, load), count_steps(load),
                              freight_of(as_loaded(job.shipment(), plan), load),
                              departure_window(as_loaded(job.shipment(), plan), load)});
  for (const Language language : {Language::english, Language::portuguese}) {
    const Locale locale(language, Unit{});
    outcome.words.at(static_cast<std::size_t>(language)) = {
        note_for(job, plan, outcome.figures, locale), hazard_sentences(job, plan, language),
        warnings_of(job.shipment(), plan, language),
        trips_replaced(trips, shares, plan.trucks.size(), locale)};
  }
  return outcome;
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

std::string replay_words(const Figures& total, Language language) {
  if (total.replayed == 0) return "";
  const Locale locale(language, Unit{});
  std::string text = locale.say(
      "Day by day, knowing each order only once it is ready: {} and freight {}. With hindsight: {} "
      "and {}.",
      "Dia a dia, sabendo de cada pedido só quando fica pronto: {} e frete {}. Sabendo de tudo "
      "antes: {} e {}.",
      counted(total.replay.trucks, locale.say("truck", "caminhão"),
              locale.say("trucks", "caminhões")),
      locale.money(total.replay.freight), locale.whole(total.plan.trucks),
      locale.money(total.plan.freight));
  if (const std::optional<Money> savings = total.replay_savings();
      savings && *savings != total.savings())
    text += locale.say(" The savings to expect are {}, and not the {} of hindsight.",
                       " A economia a esperar é de {}, e não de {}, que exige saber de tudo antes.",
                       locale.money(*savings), locale.money(total.savings()));
  if (total.replay_late + total.replay_unsent > 0)
    text +=
        locale.say(" For want of trucks, boxes that left late: {}; that never left: {}.",
                   " Por falta de caminhões, caixas que saíram com atraso: {}; que não saíram: {}.",
                   locale.whole(total.replay_late), locale.whole(total.replay_unsent));
  return text;
}

std::string note_on(const Job& job, Language language) {
  const Locale locale(language, Unit{});
  const InputProblems& faults = job.order.faults;
  if (!faults.empty())
    return words_for(faults.first().front(), job.fault_language) +
           (faults.size() > 1 ? locale.say(" (And {} more.)", " (E mais {}.)", faults.size() - 1)
                              : "");
  return job.failure.empty() ? job.outcome.in(language).note : job.failure;
}

}  // namespace estiva::batch
