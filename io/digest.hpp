#pragma once

#include <string>
#include <string_view>

namespace estiva::io {

/// Sixteen hexadecimal digits. It guards against accidents, not forgery.
std::string digest_of(std::string_view text);

}  // namespace estiva::io
