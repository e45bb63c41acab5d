// Text as people type it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace estiva::io {

inline bool is_ascii(char byte) {
  return static_cast<unsigned char>(byte) < 0x80U;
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

/// Whether `word` is in a list such as "yes|sim|si".
bool is_one_of(std::string_view word, std::string_view list);

}  // namespace estiva::io
