// The words for what a plan has kept, what it has changed, and which optional boxes it takes.
#include <algorithm>

#include "core/kept.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/words.hpp"

namespace estiva {
namespace {

std::string words_for(const Changes& changes, std::size_t trucks, const Locale& locale) {
  constexpr std::size_t kMostCharacters = 200;
  std::vector<std::int64_t> numbers;
  numbers.reserve(changes.trucks.size());
  for (const std::size_t truck : changes.trucks)
    numbers.push_back(static_cast<std::int64_t>(truck) + 1);
  const std::string list = ranges_text(numbers, kMostCharacters, locale.say("trucks", "caminhões"));
  std::string text = locale.say("No truck differs from the earlier plan.",
                                "Nenhum caminhão mudou em relação ao plano anterior.");
  if (numbers.size() == 1)
    text = locale.say("Truck {} is new or changed since the earlier plan.",
                      "O caminhão {} é novo ou mudou desde o plano anterior.", list);
  if (numbers.size() > 1)
    text = locale.say("Trucks {} are new or changed since the earlier plan.",
                      "Os caminhões {} são novos ou mudaram desde o plano anterior.", list);
  if (!numbers.empty() && numbers.size() < trucks)
    text += locale.say(" The rest are loaded as before.", " Os demais são carregados como antes.");
  if (changes.dropped > 0)
    text += locale.say(" It needs {} fewer, so trucks may have new numbers.",
                       " Ele usa {} a menos, então os caminhões podem ter outros números.",
                       changes.dropped);
  return text;
}

}  // namespace

std::vector<std::string> replanning_lines(const Plan& plan, Language language) {
  const Locale locale(language, Unit{});
  std::vector<std::string> lines;
  if (const std::int64_t trucks = std::ranges::count_if(
          plan.trucks, [](const TruckLoad& it) { return it.kept.has_value(); });
      trucks > 0) {
    lines.push_back(locale.say(
        "Kept in place: {} in {}.", "Mantido no lugar: {} em {}.", locale.boxes(count_kept(plan)),
        counted(trucks, locale.say("truck", "caminhão"), locale.say("trucks", "caminhões"))));
  }
  for (std::size_t truck = 0; truck < plan.trucks.size(); ++truck) {
    if (const std::int64_t ahead = count_ahead_of_kept(plan.trucks[truck]); ahead > 0)
      lines.push_back(
          locale.say("{}: {} must go in before some of the kept ones. If those are aboard, they "
                     "must come out and go back.",
                     "{}: há {} a carregar antes de algumas das mantidas. Se estas já estão a "
                     "bordo, devem sair e voltar.",
                     locale.truck(truck + 1), locale.boxes(ahead)));
  }
  if (plan.changes) lines.push_back(words_for(*plan.changes, plan.trucks.size(), locale));
  return lines;
}

std::vector<std::string> optional_lines(const Shipment& shipment, const Plan& plan,
                                        Language language) {
  const Locale locale(language, shipment.unit);
  std::vector<std::string> lines;
  for (const auto& [row, loaded] : optional_loaded(shipment, plan)) {
    const Box& box = shipment.boxes[row];
    std::string line = locale.say("{} of {} x {}", "{} de {} x {}", locale.whole(loaded),
                                  locale.whole(box.quantity), in_quotes(box.id));
    const auto left = std::ranges::lower_bound(
        plan.left_optional, box.id, {},
        [&](const LeftBoxes& it) { return std::string_view(shipment.boxes[it.box].id); });
    if (left != plan.left_optional.end() && left->box == row && left->reason != Reason{})
      line += ": " + words_for(left->reason, language);
    lines.push_back(std::move(line));
  }
  return lines;
}

}  // namespace estiva
