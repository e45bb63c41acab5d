#include "interfaces/server/http/forms.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/find.hpp>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <charconv>

#include "core/words/errors/server.hpp"
#include "io/encoding.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {
namespace {

[[noreturn]] void refuse_form(const Sentence& why) {
  throw InputError(errors::bad_form(why).at(at_field("body")));
}

}  // namespace

std::string percent_decoded(std::string_view text) {
  constexpr int kHexadecimal = 16;
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    auto byte = static_cast<unsigned char>(text[i]);
    // A percent sign with no two digits after it stands for itself, as it does in browsers.
    if (unsigned char code = 0; byte == '%' && i + 2 < text.size()) {
      const char* const end = &text[i + 2] + 1;
      if (std::from_chars(&text[i + 1], end, code, kHexadecimal).ptr == end) {
        byte = code;
        i += 2;
      }
    }
    decoded += static_cast<char>(byte);
  }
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

std::string_view parameter_of(std::string_view header, std::string_view name) {
  for (const char* before : {"; ", ";"}) {
    const auto found = boost::ifind_first(header, fmt::format("{}{}=", before, name));
    if (found.empty()) continue;
    const std::string_view rest(found.end(), header.end());
    return rest.starts_with('"') ? rest.substr(1, rest.find('"', 1) - 1)
                                 : rest.substr(0, rest.find_first_of(";\r"));
  }
  return {};
}

std::vector<FormPart> parse_multipart(std::string_view content_type, std::string_view body) {
  constexpr std::string_view kEndOfHeaders = "\r\n\r\n";
  const std::string_view boundary = parameter_of(content_type, "boundary");
  if (boundary.empty()) refuse_form(errors::no_boundary());
  const std::string separator = fmt::format("\r\n--{}", boundary);
  const std::size_t first = body.find(separator.substr(2));
  if (first == std::string_view::npos) refuse_form(errors::boundary_absent());
  body.remove_prefix(first + separator.size() - 2);
  std::vector<FormPart> parts;
  while (!body.starts_with("--")) {
    const std::size_t end = body.find(separator);
    const std::string_view part = body.substr(0, end);
    const std::size_t gap = part.find(kEndOfHeaders);
    if (end == std::string_view::npos || gap == std::string_view::npos)
      refuse_form(errors::part_cut_short());
    const std::string_view headers = part.substr(0, gap);
    parts.push_back({std::string(parameter_of(headers, "name")),
                     std::string(parameter_of(headers, "filename")),
                     part.substr(gap + kEndOfHeaders.size())});
    body.remove_prefix(end + separator.size());
  }
  return parts;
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
