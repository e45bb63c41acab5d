// Text as people type it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace estiva::io {

inline bool is_ascii(char byte) {
  return static_cast<unsigned char>(byte) < 0x80U;
}

inline bool has_a_digit(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos;
}

/// "Length " of "Length (cm)".
inline std::string_view before_brackets(std::string_view header) {
  return header.substr(0, header.find_first_of("(["));
}

/// With the full-width forms of digits, letters and signs as their plain ones.
std::string narrowed(std::string_view text);

/// Without the white space at its ends, the no-break and zero-width kinds too.
std::string_view trimmed(std::string_view text);

/// For comparing: small letters without accents, digits, and one space for anything between them.
/// "Peso unitário (kg)" gives "peso unitario kg". Other alphabets pass unchanged.
std::string folded(std::string_view text);

/// The trimmed parts that are not empty.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

/// What stands before the first such sign, and what after it. Both are trimmed.
std::pair<std::string_view, std::string_view> halves_of(std::string_view text, char sign);

/// The fewest known words that make up a long one. If none do, it is its own one piece.
std::vector<std::string_view> pieces_of(std::string_view word, bool (*is_known)(std::string_view));

/// Folded text with each word that glossaries.hpp has put into English. The rest stays as it is.
std::string in_english(std::string_view folded_text);

/// Whether a word of the text, put into English, starts with one of the stems.
bool has_stem(std::string_view text, std::string_view stems);
/// Whether `word` is in a list such as "yes|sim|si".
bool is_one_of(std::string_view word, std::string_view list);

}  // namespace estiva::io
