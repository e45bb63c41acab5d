#include "core/words/problems.hpp"

#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "core/words/message.hpp"

namespace estiva {
namespace {

/// Offers the choices that were tried, in the place of those that the sentence names.
void offer_tried_choices(Explanation& it, const Locale& locale) {
  it.cause = {it.cause.plain, it.cause.plain, {}};
  std::string flags;
  for (const Detail& detail : it.details) {
    if (!detail.choice || !detail.name.starts_with(kTriedChoice)) continue;
    flags += (flags.empty() ? "" : locale.say("; or ", "; ou ")) + detail.value;
    // The app asks whatever follows in its turn, so it needs only the first flag of each.
    if (it.cause.choices.empty() || it.cause.choices.back().value != detail.choice->value)
      it.cause.choices.push_back(*detail.choice);
  }
  if (!flags.empty()) it.cause.text += locale.say(" Pass {}.", " Use {}.", flags);
}

Explanation explained(const Sentence& sentence, const Place& place, Language language) {
  Explanation it{sentence.phrase->name, sentence.details, place, wording_of(place, language),
                 wording_of(*sentence.phrase, sentence.details, language)};
  for (Detail& detail : it.details) detail.value = detail.in(language);
  if (has_flag(it.details, kIsTried)) offer_tried_choices(it, Locale(language, Unit{}));
  // A question that many cells raise is asked of the first.
  if (const std::string more = detail_or(it.details, "more_cells"); !more.empty()) {
    const Locale locale(language, Unit{});
    it.cause.add(locale.say(" The same goes for {} {}.", " O mesmo vale para {} {}.", more,
                            more == "1" ? locale.say("more cell", "outra célula")
                                        : locale.say("more cells", "outras células")));
  }
  return it;
}

template <class Say>
Detail in_both_languages(std::string_view name, Say say) {
  Detail detail = Detail::words(name, say(Language::english));
  detail.portuguese = say(Language::portuguese);
  return detail;
}

}  // namespace

Wording wording_of(const Place& place, Language language) {
  if (!place.flag.empty()) {
    const std::string typed = place.field.empty() ? place.flag : place.flag + ' ' + place.field;
    return {"--" + typed, typed, {}};
  }
  const Locale locale(language, Unit{});
  std::string text(place.subject != nullptr ? place.subject->in(language) : place.file);
  if (!place.sheet.empty())
    text += locale.say(", sheet {}", ", planilha {}", in_quotes(place.sheet));
  if (!place.shipment.empty())
    text += locale.say(", shipment {}", ", remessa {}", in_quotes(place.shipment));
  if (place.row > 0) text += locale.say(", row {}", ", linha {}", place.row);
  if (!place.column.empty()) text += locale.say(", column {}", ", coluna {}", place.column);
  if (place.header) text += " (" + in_quotes(*place.header) + ')';
  if (place.line > 0) text += locale.say(", line {}", ", linha {}", place.line);
  if (place.character > 0) text += locale.say(", column {}", ", coluna {}", place.character);
  if (place.case_number) text += locale.say(", case {}", ", caso {}", *place.case_number);
  if (!place.field.empty()) text += (text.empty() ? "" : ", ") + place.field;
  return {text, text, {}};
}

Detail detail_of(std::string_view name, const Sentence& piece) {
  return in_both_languages(name,
                           [&](Language it) { return filled(*piece.phrase, piece.details, it); });
}

Detail detail_of(std::string_view name, const Place& piece) {
  return in_both_languages(name, [&](Language it) { return wording_of(piece, it).text; });
}

Detail detail_of(std::string_view name, const Fault& piece) {
  return in_both_languages(name, [&](Language it) { return words_for(piece, it); });
}

Detail detail_of(std::string_view name, const Reason& piece) {
  return in_both_languages(name, [&](Language it) { return words_for(piece, it); });
}

std::vector<Explanation> explain(const InputProblems& problems, Language language) {
  std::vector<Explanation> all;
  for (const InputProblem& problem : problems.first()) {
    Explanation& it = all.emplace_back(explained(problem, problem.place, language));
    // A lone flag is a way round mending the file. As the one button, it would pass for the cure.
    std::vector<OptionChoice>& choices = it.cause.choices;
    if (choices.size() == 1 && !choices[0].value.empty() &&
        wording_of(*problem.phrase, problem.details, language).choices == choices)
      choices.clear();
    for (const Sentence& item : problem.items) all.push_back(explained(item, {}, language));
  }
  return all;
}

std::string words_for(const InputProblem& problem, Language language) {
  std::string text = explained(problem, problem.place, language).line();
  for (const Sentence& item : problem.items)
    text += "\n  " + filled(*item.phrase, item.details, language);
  return text;
}

std::string words_for(const InputProblems& problems, Language language) {
  if (problems.size() == 1) return words_for(problems.first().front(), language);
  const Locale locale(language, Unit{});
  std::string text =
      locale.say("{} things need mending.", "Há {} pontos a corrigir.", problems.size());
  for (const InputProblem& problem : problems.first()) text += '\n' + words_for(problem, language);
  if (const std::size_t more = problems.size() - problems.first().size(); more > 0)
    text += locale.say("\n... and {} more.", "\n... e mais {}.", more);
  return text;
}

WordedError::WordedError(InputProblems problems)
    : std::runtime_error(words_for(problems, Language::english)),
      problems_(std::make_shared<const InputProblems>(std::move(problems))) {}

void WordedError::translate(Language language) {
  std::runtime_error::operator=(std::runtime_error(words_for(*problems_, language)));
}

}  // namespace estiva
