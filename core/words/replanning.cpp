// The words for what a plan has kept, what it has changed, and which optional boxes it takes.
#include <algorithm>
#include <map>

#include "core/steps.hpp"
#include "core/text.hpp"
#include "core/unloading.hpp"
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
  if (numbers.empty() && changes.dropped > 0)
    text = locale.say("The trucks that go are loaded as in the earlier plan.",
                      "Os caminhões que saem são carregados como no plano anterior.");
  if (!numbers.empty() && numbers.size() < trucks)
    text += locale.say(" The rest are loaded as before.", " Os demais são carregados como antes.");
  if (changes.dropped > 0)
    text += locale.say(" It needs {} fewer, so trucks may have new numbers.",
                       " Ele usa {} a menos, então os caminhões podem ter outros números.",
                       changes.dropped);
  return text;
}

/// Empty if none of the truck's kept boxes is in the way.
std::string kept_in_the_way_words(const Shipment& loaded, const TruckLoad& load,
                                  const Locale& locale) {
  constexpr std::size_t kMostSteps = 5;
  if (!load.kept) return "";
  const std::vector<bool> is_in_the_way = kept_in_the_way(loaded, load);
  const std::vector<std::size_t> numbers = step_numbers(load);
  // By step, the last first: its row, and how many.
  std::map<std::size_t, std::pair<std::size_t, std::int64_t>, std::greater<>> steps;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (is_in_the_way[i])
      ++steps.try_emplace(numbers[i], load.boxes[i].box, 0).first->second.second;
  }
  if (steps.empty()) return "";
  std::vector<std::string> items;
  for (const auto& [step, boxes] : steps) {
    if (items.size() == kMostSteps) break;
    items.push_back(locale.say("{} x {} of step {}", "{} x {} do passo {}", boxes.second,
                               in_quotes(loaded.boxes[boxes.first].id), step));
  }
  if (steps.size() > items.size()) items.emplace_back("...");
  return locale.say("if the kept boxes are aboard, {} must come out and go back: {}.",
                    "se as caixas mantidas já estão a bordo, é preciso tirar e repor {}: {}.",
                    locale.whole(std::ranges::count(is_in_the_way, true)), list_text(items));
}

}  // namespace

std::vector<std::string> replanning_lines(const Shipment& shipment, const Plan& plan,
                                          Language language) {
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
    const std::string words =
        kept_in_the_way_words(as_loaded(shipment, plan), plan.trucks[truck], locale);
    if (!words.empty()) lines.push_back(locale.truck(truck + 1) + ": " + words);
  }
  if (plan.changes && !shipment.trucks.empty())
    lines.push_back(words_for(*plan.changes, plan.trucks.size(), locale));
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
