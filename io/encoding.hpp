#pragma once

#include <string>
#include <string_view>

namespace estiva::io {

/// Drops a byte-order mark, and converts UTF-16 or UTF-32. Other bytes pass unchanged.
/// Throws InputError, naming `source`, if they are not what the mark says.
std::string to_utf8(std::string bytes, std::string_view source);

bool is_utf8(std::string_view text);

/// To UTF-8, from an encoding as iconv names it. Throws InputError.
std::string converted(std::string bytes, const std::string& encoding, std::string_view source);

}  // namespace estiva::io
