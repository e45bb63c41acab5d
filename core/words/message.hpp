// How a message is declared, once and in both languages. Those about input are in errors/.
#pragma once

#include <algorithm>
#include <array>

#include "core/input_error.hpp"
#include "core/words/phrase.hpp"

namespace estiva {

/// The names of a sentence's blanks, each once, in the order in which they come.
struct BlankNames {
  std::array<std::string_view, 8> names{};
  std::size_t count = 0;

  constexpr explicit BlankNames(std::string_view sentence) {
    for (const char* at = sentence.data(); at != sentence.data() + sentence.size(); ++at) {
      if (*at != '{' || at[1] < 'a') continue;
      const char* start = ++at;
      while (*at != '}' && *at != ':') ++at;
      if (!has({start, at})) names.at(count++) = {start, at};
    }
  }

  [[nodiscard]] constexpr bool has(std::string_view name) const {
    return std::count(names.begin(), names.begin() + count, name) > 0;
  }
};

/// How many blanks the sentences have. It does not compile unless both have the same.
consteval std::size_t shared_blanks(std::string_view english, std::string_view portuguese) {
  const BlankNames first(english);
  const BlankNames second(portuguese);
  bool are_same = first.count == second.count && !english.empty() && !portuguese.empty();
  for (std::size_t i = 0; i < first.count; ++i) are_same &= second.has(first.names.at(i));
  return are_same ? first.count : throw std::logic_error("the languages have different blanks");
}

/// A sentence, a place or a fault as a piece of another sentence.
Detail detail_of(std::string_view name, const Sentence& piece);
Detail detail_of(std::string_view name, const Place& piece);
Detail detail_of(std::string_view name, const Fault& piece);
Detail detail_of(std::string_view name, const Reason& piece);

inline Detail detail_of(std::string_view name, const Detail& value) {
  return {name, value.type, value.value};
}

template <class Value>
  requires std::constructible_from<Detail, std::string_view, const Value&>
Detail detail_of(std::string_view name, const Value& value) {
  return {name, value};
}

template <std::size_t Count>
struct CheckedPhrase : Phrase {
  using Phrase::Phrase;

  /// Takes a value for each blank, in the order of the English sentence.
  template <class... Values>
    requires(sizeof...(Values) == Count)
  InputProblem operator()(const Values&... values) const {
    const BlankNames blanks(english);
    // NOLINTNEXTLINE(misc-const-correctness): it changes wherever there is a blank.
    [[maybe_unused]] std::size_t next = 0;
    return {{this, {detail_of(blanks.names.at(next++), values)...}}, {}, {}};
  }
};

}  // namespace estiva

/// The code is what programs see, so one that was released never changes.
#define ESTIVA_ERROR(code, english, portuguese)                                           \
  inline constexpr CheckedPhrase<shared_blanks(english, portuguese)> code(#code, english, \
                                                                          portuguese)

/// A case of a switch on `code`, for a fault, a reason or a remark that has one sentence.
#define ESTIVA_PHRASE(name, english, portuguese) \
  case decltype(code)::name:                     \
    return CheckedPhrase<shared_blanks(english, portuguese)>(#name, english, portuguese)
