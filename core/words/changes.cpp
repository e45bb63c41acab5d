// A plan's changes in a few lines, for where there is no room for its change sheets.
#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/unloading.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva {
namespace {

constexpr std::size_t kMostTrucksTold = 5;
constexpr std::size_t kMostItemsTold = 4;

template <class Item, class Words>
std::string first_few(const std::vector<Item>& items, const Locale& locale, Words words_of) {
  const std::size_t count = std::min(items.size(), kMostItemsTold);
  return list_text(std::span(items).first(count), ", ", words_of) +
         (count < items.size() ? locale.say(", and {} more", " e mais {}", items.size() - count)
                               : "");
}

std::string cargo_words(const CargoLine& line, std::int64_t count, const Locale& locale) {
  return line.is_pallet ? locale.say("pallet {}", "palete {}", printable(line.id))
                        : fmt::format("{} x {}", locale.whole(count), in_quotes(line.id));
}

std::string heading_of(const TruckChanges& it, const Locale& locale) {
  if (!it.truck && !it.earlier_truck)
    return locale.say("The pallets have changed.", "Os paletes mudaram.");
  if (!it.truck)
    return locale.say("The earlier plan's truck {} is dropped.",
                      "O caminhão {} do plano anterior não sai mais.", *it.earlier_truck + 1);
  std::string name = locale.truck(*it.truck + 1);
  if (!it.earlier_truck) return locale.say("{} is new.", "{} é novo.", name);
  if (it.earlier_truck != it.truck)
    name += locale.say(" (truck {} before)", " (antes, caminhão {})", *it.earlier_truck + 1);
  std::int64_t unchanged = 0;
  for (const StepRun& run : it.unchanged) unchanged += run.steps;
  return locale.say("{}, steps: {} unchanged, {} altered, {} new, {} gone.",
                    "{}, passos: iguais {}, alterados {}, novos {}, retirados {}.", name, unchanged,
                    it.altered.size(), it.added.size(), it.gone.size());
}

void add_lines_of(const TruckChanges& it, const Locale& locale, std::vector<std::string>& lines) {
  lines.push_back(heading_of(it, locale));
  const auto add = [&](const std::string& verb, const auto& items, const auto& words_of) {
    if (!items.empty())
      lines.push_back(fmt::format("  {}: {}.", verb, first_few(items, locale, words_of)));
  };
  add(locale.say("Take out first", "Tire primeiro"), it.take_out, [&](const TakeOut& boxes) {
    return locale.say("{} of earlier step {}", "{} do passo anterior {}",
                      cargo_words(boxes.line, boxes.quantity, locale), boxes.earlier_step);
  });
  add(locale.say("Bring back", "Devolva"), it.bring_back, [&](const Goods& goods) {
    return cargo_words(goods.line, goods.quantity, locale) +
           (goods.truck ? locale.say(" (for truck {})", " (para o caminhão {})", *goods.truck + 1)
                        : "");
  });
  add(locale.say("Fetch", "Busque"), it.fetch, [&](const Goods& goods) {
    return cargo_words(goods.line, goods.quantity, locale) +
           (goods.truck ? locale.say(" (from truck {})", " (do caminhão {})", *goods.truck + 1)
                        : "");
  });
  add(locale.say("Rebuild", "Remonte"), it.rebuilt, [&](const RebuiltPallet& pallet) {
    return locale.say("pallet {} as {}", "palete {} como {}", printable(pallet.earlier_id),
                      printable(pallet.id));
  });
}

}  // namespace

std::vector<std::string> change_lines(const Plan& plan, Language language) {
  const Locale locale(language, Unit{});
  std::vector<std::string> lines;
  if (!plan.changes) return lines;
  // What must come out of a truck is never left unsaid.
  std::size_t told = 0;
  for (const TruckChanges& it : plan.changes->details) {
    if (told >= kMostTrucksTold && it.take_out.empty()) continue;
    add_lines_of(it, locale, lines);
    ++told;
  }
  if (const std::size_t rest = plan.changes->details.size() - told; rest > 0)
    lines.push_back(locale.say("The page has {} more of these changes.",
                               "A página tem mais {} dessas alterações.", rest));
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    const std::int64_t steps = count_steps_aboard(plan, truck);
    if (steps == 0) continue;
    lines.push_back(
        steps == count_steps(plan.trucks[truck])
            ? locale.say("{} is loaded already.", "{} já está carregado.", locale.truck(truck + 1))
            : locale.say("{} stays loaded up to step {}.", "{} continua carregado até o passo {}.",
                         locale.truck(truck + 1), steps));
  }
  return lines;
}

}  // namespace estiva
