#include "io/tables/translation.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <unordered_map>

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

/// "Bruttogewicht", or "Laenge" for want of an umlaut. Empty unless all its parts are known.
std::string german_compound(std::string_view word) {
  static const Glossary german = glossary_of({kGerman, "pallet=paletten; material=material"});
  for (std::size_t size = word.size(); size >= 2; --size) {
    const auto first = german.find(word.substr(0, size));
    if (first == german.end() || (size == 2 && first->first != "nr")) continue;
    if (size == word.size()) return std::string(first->second);
    std::string rest = german_compound(word.substr(size));
    if (rest.empty() && word[size] == 's') rest = german_compound(word.substr(size + 1));
    if (!rest.empty()) return std::string(first->second) + ' ' + rest;
  }
  return "";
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
  std::string word(text.substr(0, size));
  for (const auto& [spelt, vowel] : {std::pair{"ae", "a"}, {"oe", "o"}, {"ue", "u"}})
    boost::replace_all(word, spelt, vowel);
  const std::string compound = size > 4 && size <= kLongest ? german_compound(word) : "";
  return {compound.empty() ? std::string(text.substr(0, size)) : compound, size};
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
