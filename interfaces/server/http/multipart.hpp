// multipart/form-data, by RFC 7578, 2046 and 2183.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace estiva::server {

/// The value of a parameter in a header's value, such as `text/csv; charset="utf-8"`. Empty if
/// there is none.
std::string parameter_of(std::string_view header, std::string_view name);

struct FormPart {
  std::string name;
  /// Empty for a part that is not a file.
  std::string file_name;
  /// Its own, or for a part that is not a file the form's. Empty if none is declared.
  std::string charset;
  std::string content;

  /// The content, converted from its charset. A workbook, and text that is plainly Unicode, stay as
  /// they are, since many clients declare one charset for all that they send. Throws InputError.
  [[nodiscard]] std::string in_utf8() const;
};

/// Without the file inputs that were left empty. Throws InputError.
std::vector<FormPart> parse_multipart(std::string_view content_type, std::string_view body);

}  // namespace estiva::server
