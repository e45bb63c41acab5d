#include "io/tables/words.hpp"

#include <algorithm>
#include <array>

namespace estiva::io {
namespace {

constexpr auto kSpaces = std::to_array<std::string_view>(
    {" ", "\t", "\r", "\n", "\u00A0", "\u2007", "\u2009", "\u200B", "\u202F", "\u3000", "\uFEFF"});

/// For U+00A0 to U+00FF.
constexpr std::string_view kLatin1 =
    "          a     o 23      o     aaaaaaaceeeeiiiidnoooooxouuuuy saaaaaaaceeeeiiiidnooooo "
    "ouuuuy y";
static_assert(kLatin1.size() == 96);

char fold_ascii(unsigned code) {
  if (code >= 'A' && code <= 'Z') return static_cast<char>(code - 'A' + 'a');
  return (code >= 'a' && code <= 'z') || (code >= '0' && code <= '9') ? static_cast<char>(code)
                                                                      : ' ';
}

/// Zero unless the text starts with a full-width form of ASCII, from U+FF00.
char narrow_first(std::string_view text) {
  if (text.size() < 3 || text[0] != '\xEF' || (text[1] != '\xBC' && text[1] != '\xBD')) return 0;
  const int code = ' ' + (text[1] == '\xBD' ? 64 : 0) + (text[2] & '\x3F');
  return code <= '~' ? static_cast<char>(code) : ' ';
}

/// What the character at the start of the text folds to, and its length in bytes. Zero is for an
/// accent that follows its letter.
std::pair<char, std::size_t> fold_first(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  const auto second = static_cast<unsigned char>(text.size() > 1 ? text[1] : 0);
  if (first < 0x80U) return {fold_ascii(first), 1};
  if (const char plain = narrow_first(text))
    return {fold_ascii(static_cast<unsigned char>(plain)), 3};
  const unsigned code = ((first & 0x1FU) << 6U) | (second & 0x3FU);
  if ((first & 0xE0U) == 0xC0U && second != 0) {
    if (code >= 0xA0U && code <= 0xFFU) return {kLatin1[code - 0xA0U], 2};
    if (code >= 0x300U && code <= 0x36FU) return {0, 2};
  }
  // Punctuation, odd spaces and currency signs, from U+2000 to U+20FF and from U+3000.
  if (((first == 0xE2U && second <= 0x83U) || (first == 0xE3U && second == 0x80U)) &&
      text.size() >= 3)
    return {' ', 3};
  return {text[0], 1};
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  const auto is_plain = [](char byte) { return byte > ' ' && byte <= '~'; };
  for (std::size_t before = 0; before != text.size();) {
    if (text.empty() || (is_plain(text.front()) && is_plain(text.back()))) break;
    before = text.size();
    for (const std::string_view space : kSpaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string narrowed(std::string_view text) {
  if (text.find('\xEF') == std::string_view::npos) return std::string(text);
  std::string result;
  while (!text.empty()) {
    const char plain = narrow_first(text);
    result += plain != 0 ? plain : text[0];
    text.remove_prefix(plain != 0 ? 3 : 1);
  }
  return result;
}

std::string folded(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto [letter, bytes] = fold_first(text);
    text.remove_prefix(bytes);
    if (letter == 0 || (letter == ' ' && (result.empty() || result.back() == ' '))) continue;
    result += letter;
  }
  if (result.ends_with(' ')) result.pop_back();
  return result;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty())
      parts.push_back(part);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

std::pair<std::string_view, std::string_view> halves_of(std::string_view text, char sign) {
  const std::size_t at = std::min(text.find(sign), text.size());
  return {trimmed(text.substr(0, at)), trimmed(text.substr(std::min(at + 1, text.size())))};
}

std::vector<std::string_view> pieces_of(std::string_view word, bool (*is_known)(std::string_view)) {
  constexpr std::size_t kShortest = 5;
  constexpr std::size_t kLongest = 30;
  if (word.size() < kShortest || word.size() > kLongest) return {word};
  // By the length of a start of the word: its best pieces.
  std::vector<std::vector<std::string_view>> best(word.size() + 1);
  for (std::size_t end = 2; end <= word.size(); ++end) {
    for (std::size_t start = 0; start + 1 < end; ++start) {
      const bool is_shorter = best[end].empty() || best[start].size() + 1 < best[end].size();
      if ((start > 0 && best[start].empty()) || !is_shorter ||
          !is_known(word.substr(start, end - start)))
        continue;
      (best[end] = best[start]).push_back(word.substr(start, end - start));
    }
  }
  return best.back().empty() ? std::vector{word} : best.back();
}

bool has_stem(std::string_view text, std::string_view stems) {
  const std::string plain = ' ' + in_english(folded(text));
  return std::ranges::any_of(split(stems, "|"), [&](std::string_view stem) {
    return plain.find(' ' + std::string(stem)) != std::string::npos;
  });
}

bool is_one_of(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (std::size_t at = list.find(word); at != std::string_view::npos;
       at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == '|') && (end == list.size() || list[end] == '|'))
      return word.find('|') == std::string_view::npos;
  }
  return false;
}

}  // namespace estiva::io
