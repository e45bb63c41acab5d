// The words for what is wrong with input, and for what was assumed of it.
#pragma once

#include "core/input_error.hpp"
#include "core/remark.hpp"

namespace estiva {

/// A sentence with its blanks filled.
struct Wording {
  std::string text;
  /// The same for those who have no command line.
  std::string plain;
  /// The flags that it names.
  std::vector<OptionChoice> choices;

  void add(const std::string& words) {
    text += words;
    plain += words;
  }
};

/// A problem or a remark in one language, in parts.
struct Explanation {
  std::string_view code;
  Details details;
  Place place;
  Wording where;
  Wording cause;

  /// The cause after its place.
  [[nodiscard]] std::string line(std::string Wording::* form = &Wording::text) const {
    return where.text.empty() ? cause.*form : where.*form + ": " + cause.*form;
  }
};

/// A problem with this flag among its details offers only the choices whose names start so.
inline constexpr std::string_view kIsTried = "is_tried";
inline constexpr std::string_view kTriedChoice = "tried_";

/// A problem's items follow it.
std::vector<Explanation> explain(const InputProblems& problems, Language language);
Explanation explain(const Remark& remark, Language language);

/// A line each, under their count if there are several.
std::string words_for(const InputProblems& problems, Language language);
std::string words_for(const InputProblem& problem, Language language);

}  // namespace estiva
