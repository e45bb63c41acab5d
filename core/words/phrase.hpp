// Sentences with blanks, and how a code's details fill them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/words/problems.hpp"
#include "core/words/words.hpp"

namespace estiva {

/// A code's name and its sentence in each language. `{limit}` is a blank for the detail of that
/// name, made safe for a terminal. A style may follow a colon:
///
///   {x:decimal}   a number with the language's decimal mark
///   {x:measured}  the same, rounded to seven digits
///   {x:size}      a list of lengths, as "2 x 1.5 x 1"
///   {x:rows}      a list of row numbers, as "rows 3-5, 9"; few_rows is cut shorter
///   {x:day}       an ISO date, as the language writes dates
///   {x:quoted}    text in quotation marks
///   {x:verbatim}  text that is not made safe or cut short
///
/// `{--dates dmy}` is a flag, which the app offers as a choice. What stands between < and > is
/// said only to those who have a command line.
struct Phrase {
  std::string_view name;
  std::string_view english;
  std::string_view portuguese;

  /// A constructor, unlike a list of fields, cannot be given just one of the languages.
  constexpr Phrase(std::string_view code, std::string_view in_english,
                   std::string_view in_portuguese)
      : name(code), english(in_english), portuguese(in_portuguese) {}

  [[nodiscard]] constexpr std::string_view in(Language language) const {
    return language == Language::english ? english : portuguese;
  }
};

/// What `phrase_of` gives for a number that is no code.
inline constexpr Phrase kNoPhrase{"", "", ""};

/// Each is a switch with no default, so a code with no words does not compile. The details choose
/// among the sentences of a code that has several.
Phrase phrase_of(FaultCode code, const Details& details = {});
Phrase phrase_of(ReasonCode code, const Details& details = {});
Phrase phrase_of(RemarkCode code, const Details& details = {});

template <class Code>
std::vector<Code> all_codes() {
  std::vector<Code> codes;
  while (!phrase_of(static_cast<Code>(codes.size())).name.empty())
    codes.push_back(static_cast<Code>(codes.size()));
  return codes;
}

/// Throws std::out_of_range for a blank that no detail fills.
Wording wording_of(const Phrase& phrase, const Details& details, Language language);
Wording wording_of(const Place& place, Language language);

inline std::string filled(const Phrase& phrase, const Details& details, Language language) {
  return wording_of(phrase, details, language).text;
}

/// The same for a piece of a sentence, which has no code of its own.
inline std::string filled(std::string_view english, std::string_view portuguese,
                          const Details& details, Language language) {
  return filled({"", english, portuguese}, details, language);
}

}  // namespace estiva
