#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <unordered_map>

#include "core/text.hpp"
#include "io/tables/glossaries.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

using Glossary = std::unordered_map<std::string_view, std::string_view>;

Glossary glossary_of(std::initializer_list<std::string_view> lists) {
  Glossary glossary;
  for (const std::string_view list : lists) {
    for (const std::string_view entry : split(list, ";\n")) {
      for (const std::string_view word : split(entry.substr(entry.find('=') + 1), "|"))
        glossary.emplace(word, entry.substr(0, entry.find('=')));
    }
  }
  return glossary;
}

/// Empty for a word that is not German. An s may join it to the next.
std::string_view german(std::string_view word) {
  static const Glossary all = glossary_of({kGerman, "pallet=paletten; material=material"});
  if (word.ends_with('s') && !all.contains(word)) word.remove_suffix(1);
  return all.contains(word) && (word.size() > 2 || word == "nr") ? all.at(word) : "";
}

/// The English for the start of the text, or else its first word; and how many bytes that took.
std::pair<std::string, std::size_t> first_in_english(std::string_view text) {
  static const Glossary all = glossary_of({kAbbreviations, kGerman, kFrench, kItalian, kChinese});
  constexpr std::size_t kLongest = 32;
  const auto ends_a_word = [&](std::size_t at) {
    return at == text.size() || text[at] == ' ' || !is_ascii(text[at]);
  };
  for (std::size_t size = std::min(text.size(), kLongest); size > 0; --size) {
    const auto found =
        !is_ascii(text[0]) || ends_a_word(size) ? all.find(text.substr(0, size)) : all.end();
    if (found != all.end()) return {std::string(found->second), size};
  }
  // Chinese has no spaces, so an unknown character is a word.
  std::size_t size = 1;
  while (is_ascii(text[0]) ? !ends_a_word(size)
                           : size < text.size() && (text[size] & '\xC0') == '\x80')
    ++size;
  // It may be a compound such as "Bruttogewicht", or be typed as "Laenge".
  std::string word(text.substr(0, size));
  for (const auto& [spelt, vowel] : {std::pair{"ae", "a"}, {"oe", "o"}, {"ue", "u"}})
    boost::replace_all(word, spelt, vowel);
  const auto pieces = pieces_of(word, [](std::string_view it) { return !german(it).empty(); });
  const bool is_german = size > 4 && !german(pieces[0]).empty();
  return {is_german ? list_text(pieces, " ", german) : std::string(text.substr(0, size)), size};
}

}  // namespace

std::string in_english(std::string_view folded_text) {
  std::string english;
  while (!(folded_text = trimmed(folded_text)).empty()) {
    const auto [words, size] = first_in_english(folded_text);
    (english += english.empty() ? "" : " ") += words;
    folded_text.remove_prefix(size);
  }
  return english;
}

}  // namespace estiva::io
