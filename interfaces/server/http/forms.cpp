#include "interfaces/server/http/forms.hpp"

#include <algorithm>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <charconv>

#include "core/words/errors/server.hpp"
#include "io/encoding.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {

std::string unescaped(std::string_view text, char sign) {
  constexpr int kHexadecimal = 16;
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    auto byte = static_cast<unsigned char>(text[i]);
    if (unsigned char code = 0; text[i] == sign && i + 2 < text.size()) {
      const char* const end = &text[i + 2] + 1;
      if (std::from_chars(&text[i + 1], end, code, kHexadecimal).ptr == end) {
        byte = code;
        i += 2;
      }
    }
    decoded += static_cast<char>(byte);
  }
  return decoded;
}

std::string percent_decoded(std::string_view text) {
  std::string decoded = unescaped(text, '%');
  if (!io::is_utf8(decoded) || decoded.find('\0') != std::string::npos)
    throw InputError(errors::url_not_utf8(text).at(at_field("URL")));
  return decoded;
}

NamedValues parse_query(std::string_view query) {
  NamedValues values;
  for (const std::string_view part : io::split(query, "&")) {
    std::string pair(part);
    std::ranges::replace(pair, '+', ' ');
    const std::size_t sign = std::min(pair.find('='), pair.size());
    values.emplace_back(percent_decoded(pair.substr(0, sign)),
                        percent_decoded(pair.substr(std::min(sign + 1, pair.size()))));
  }
  return values;
}

std::string base64_decoded(std::string_view text, std::string_view place) {
  namespace iterators = boost::archive::iterators;
  using Bytes =
      iterators::transform_width<iterators::binary_from_base64<std::string::const_iterator>, 8, 6>;
  std::string digits(text);
  std::erase_if(digits, [](char it) { return it == '=' || it == '\r' || it == '\n'; });
  const std::size_t length = digits.size() * 3 / 4;
  // The iterators need whole groups of four.
  digits.append((4 - digits.size() % 4) % 4, 'A');
  try {
    return std::string(Bytes(digits.cbegin()), Bytes(digits.cend())).substr(0, length);
  } catch (const iterators::dataflow_exception&) {
    throw InputError(errors::not_base64().at(at_field(place)));
  }
}

}  // namespace estiva::server
