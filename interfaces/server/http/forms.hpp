// The encodings of the web's forms: a query, and base64.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace estiva::server {

using NamedValues = std::vector<std::pair<std::string, std::string>>;

/// The sign and two hexadecimal digits become that byte. With no two digits after it, the sign
/// stands for itself, as it does in browsers.
std::string unescaped(std::string_view text, char sign);

/// These two throw InputError for what is not UTF-8.
std::string percent_decoded(std::string_view text);
NamedValues parse_query(std::string_view query);

/// Throws InputError.
std::string base64_decoded(std::string_view text, std::string_view place);

}  // namespace estiva::server
