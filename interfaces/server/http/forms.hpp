// The encodings of the web's forms: a query, and multipart/form-data. All throw InputError.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace estiva::server {

using NamedValues = std::vector<std::pair<std::string, std::string>>;

std::string percent_decoded(std::string_view text);

NamedValues parse_query(std::string_view query);

/// The value of `name="value"` or `name=value` in a header's text. Empty if there is none.
std::string_view parameter_of(std::string_view header, std::string_view name);

struct FormPart {
  std::string name;
  /// Empty for a part that is not a file.
  std::string file_name;
  std::string_view content;
};

/// The parts point into the body.
std::vector<FormPart> parse_multipart(std::string_view content_type, std::string_view body);

std::string base64_decoded(std::string_view text, std::string_view place);

}  // namespace estiva::server
