#include "report/hazard_notes.hpp"

#include <set>

#include "core/labels.hpp"
#include "core/words/words.hpp"
#include "report/markup.hpp"
#include "report/step_words.hpp"

namespace estiva::report {
namespace {

bool is_worse(const StepHazard& a, const StepHazard& b) {
  return a.hazard.amount - a.hazard.limit > b.hazard.amount - b.hazard.limit;
}

/// "14 boxes of Lamp, Vase, in steps 3-5."
std::string boxes_and_steps(const TruckView& truck, std::span<const StepHazard> hazards,
                            const Locale& locale) {
  constexpr std::size_t kMostNamed = 4;
  std::set<std::int64_t> steps;
  std::set<std::string_view> ids;
  for (const StepHazard& it : hazards) {
    steps.insert(static_cast<std::int64_t>(it.step) + 1);
    ids.insert(code_of(truck.box_of(truck.steps[it.step])));
  }
  std::string names;
  for (auto id = ids.begin(); id != ids.end(); ++id) {
    if (std::cmp_equal(std::distance(ids.begin(), id), kMostNamed)) {
      names += ", …";
      break;
    }
    names += fmt::format("{}<bdi>{}</bdi>", names.empty() ? "" : ", ", html(*id));
  }
  return fmt::format("{} ({}), {}.", locale.boxes(std::ssize(hazards)), names,
                     steps_words({steps.begin(), steps.end()}, locale));
}

std::string item_for(const TruckView& truck, std::span<const StepHazard> hazards,
                     const Locale& locale) {
  const StepHazard& worst = *std::ranges::min_element(hazards, is_worse);
  const HazardKind kind = worst.hazard.kind;
  std::string words = hazard_words(worst, locale);
  if (kind == HazardKind::gap) {
    words += locale.say(", ahead of step {}", ", à frente do passo {}", worst.step + 1);
  } else if (worst.hazard.box) {
    words = boxes_and_steps(truck, hazards, locale) +
            locale.say(" At worst: {}", " No pior caso: {}", words);
  } else if (hazards.size() > 1) {
    words += locale.say(" (the worst of {} legs)", " (o pior de {} trechos)", hazards.size());
  }
  return fmt::format("<li><b>{}:</b> {}.</li>", words_for(kind, locale.language()), words);
}

}  // namespace

std::string hazard_words(const StepHazard& hazard, const Locale& locale) {
  const auto& [kind, box, amount, limit, stop, toward] = hazard.hazard;
  const std::string length = locale.length(static_cast<Length>(amount));
  const std::string way = words_for(toward, locale.language());
  const auto in_metres = [&](double ticks) {
    return locale.number(ticks * metres(1, locale.unit()), 2) + "\u00A0m";
  };
  switch (kind) {
    case HazardKind::reach:
      return locale.say("reach over {}", "passar por cima de {}", length);
    case HazardKind::fall:
      return locale.say("could fall {} from {} up", "pode cair {}, de {} de altura", way, length);
    case HazardKind::crush:
      return locale.say("bears {}, and may take only {}", "suporta {}, e talvez só aguente {}",
                        locale.kilograms(amount), locale.kilograms(limit));
    case HazardKind::lean:
    case HazardKind::trim:
      return locale.say(
          "on the way to stop {}, the weight is {} off centre {}, where {} would be safe",
          "a caminho da parada {}, o peso está a {} do centro {}, e o seguro seria {}", stop,
          in_metres(amount), way, in_metres(limit));
    case HazardKind::gap:
      break;
  }
  const Length end = hazard.place.low[kX];
  return locale.say("{} long, from {} to {} from the front wall, on the way to stop {}",
                    "{} de comprimento, de {} a {} da parede frontal, a caminho da parada {}",
                    length, locale.length(end - static_cast<Length>(amount)), locale.length(end),
                    stop);
}

std::string hazard_items(const TruckView& truck, const Locale& locale) {
  std::string items;
  for (auto first = truck.hazards.begin(); first != truck.hazards.end();) {
    const HazardKind kind = first->hazard.kind;
    const auto last = std::find_if(first + 1, truck.hazards.end(), [&](const StepHazard& it) {
      return kind == HazardKind::gap || it.hazard.kind != kind;
    });
    items += item_for(truck, {first, last}, locale);
    first = last;
  }
  return items.empty() ? "" : "<ul>" + items + "</ul>\n";
}

std::map<std::size_t, std::vector<std::string>> hazard_marks(const TruckView& truck,
                                                             const Locale& locale) {
  std::map<std::pair<std::size_t, HazardKind>, const StepHazard*> worst;
  for (const StepHazard& it : truck.hazards) {
    if (!it.hazard.box) continue;
    const StepHazard*& known = worst[{it.step, it.hazard.kind}];
    if (known == nullptr || is_worse(it, *known)) known = &it;
  }
  std::map<std::size_t, std::vector<std::string>> marks;
  for (const auto& [key, it] : worst) {
    marks[it->step].push_back(
        key.second == HazardKind::gap
            ? locale.say("brace the gap of {} ahead", "trave o vão de {} à frente",
                         locale.length(static_cast<Length>(it->hazard.amount)))
            : hazard_words(*it, locale));
  }
  return marks;
}

}  // namespace estiva::report
