#pragma once

#include <string>
#include <string_view>

namespace estiva::io {

/// Folded text with each word that glossaries.hpp has put into English. The rest stays as it is.
std::string in_english(std::string_view folded_text);

}  // namespace estiva::io
