#include "interfaces/server/http/multipart.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <optional>
#include <utility>

#include "core/text.hpp"
#include "core/words/errors/http.hpp"
#include "core/words/errors/server.hpp"
#include "interfaces/server/http/forms.hpp"
#include "io/encoding.hpp"
#include "io/tables/words.hpp"

namespace estiva::server {
namespace {

constexpr std::string_view kLineEnd = "\r\n";
constexpr std::string_view kBlanks = " \t";

[[noreturn]] void refuse_form(const Sentence& why) {
  throw InputError(errors::bad_form(why).at(at_field("body")));
}

/// Takes all before the first of those signs off the text.
std::string_view take_until(std::string_view& text, std::string_view signs) {
  const std::string_view taken = text.substr(0, text.find_first_of(signs));
  text.remove_prefix(taken.size());
  return taken;
}

void skip_blanks(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
}

/// Takes a parameter's value off the text, up to the next parameter.
std::string take_value(std::string_view& text) {
  skip_blanks(text);
  if (!text.starts_with('"')) return std::string(io::trimmed(take_until(text, ";")));
  std::string value;
  for (text.remove_prefix(1); !text.empty() && text[0] != '"'; text.remove_prefix(1)) {
    // Browsers send a backslash as it is, so it escapes only these two.
    if (text.starts_with("\\\"") || text.starts_with("\\\\")) text.remove_prefix(1);
    value += text[0];
  }
  take_until(text, ";");
  return value;
}

/// With its folded lines joined. Each line of `headers` starts with a line end.
std::string header_in(std::string_view headers, std::string_view name) {
  std::optional<std::string> value;
  while (!headers.empty()) {
    headers.remove_prefix(kLineEnd.size());
    std::string_view line = headers.substr(0, headers.find(kLineEnd));
    headers.remove_prefix(line.size());
    const bool is_folded = line.find_first_of(kBlanks) == 0;
    if (value && !is_folded) break;
    if (value) {
      *value += line;
    } else if (!is_folded && boost::iequals(io::trimmed(take_until(line, ":")), name) &&
               !line.empty()) {
      value = line.substr(1);
    }
  }
  return std::string(io::trimmed(value.value_or("")));
}

std::string text_in_utf8(std::string text, std::string charset, std::string_view source) {
  using namespace std::string_view_literals;
  boost::to_lower(charset);
  const bool shows_its_format =
      std::ranges::any_of(std::array{"PK\x03\x04"sv, "\xD0\xCF\x11\xE0"sv, "\xFF\xFE"sv,
                                     "\xFE\xFF"sv, "\0\0\xFE\xFF"sv},
                          [&](std::string_view mark) { return text.starts_with(mark); });
  // Zeros and escapes are valid UTF-8, but are the signs of UTF-16 and of ISO-2022.
  const bool is_unicode = io::is_utf8(text) && text.find_first_of("\0\x1B"sv) == std::string::npos;
  if (shows_its_format || is_unicode || charset.empty() ||
      io::is_one_of(charset, "utf-8|utf8|us-ascii|binary|unknown-8bit"))
    return text;
  // As in browsers, since what is called Latin-1 often has Windows' quotes and dashes.
  if (io::is_one_of(charset, "iso-8859-1|latin1")) charset = "windows-1252";
  return io::converted(std::move(text), charset, printable(source));
}

/// `filename*` is not meant for forms, but .NET and older Python clients send it.
std::string file_name_in(std::string_view disposition) {
  const std::string extended = parameter_of(disposition, "filename*");
  const std::size_t start = extended.rfind('\'');
  if (start == std::string::npos) return parameter_of(disposition, "filename");
  return text_in_utf8(unescaped(extended.substr(start + 1), '%'),
                      extended.substr(0, extended.find('\'')), "filename*");
}

std::string quoted_printable_decoded(std::string_view text) {
  constexpr std::string_view kSoftBreak = "=\r\n";
  std::string decoded;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find(kSoftBreak));
    decoded += unescaped(line, '=');
    text.remove_prefix(std::min(line.size() + kSoftBreak.size(), text.size()));
  }
  return decoded;
}

std::string content_from(std::string_view sent, const std::string& coding, std::string_view name) {
  if (coding.empty() || io::is_one_of(coding, "7bit|8bit|binary")) return std::string(sent);
  if (coding == "quoted-printable") return quoted_printable_decoded(sent);
  if (coding == "base64") return base64_decoded(sent, printable(name));
  throw InputError(errors::part_encoded(coding).at(at_field(printable(name))));
}

/// `text` starts with the end of its delimiter's line.
std::optional<FormPart> part_from(std::string_view text) {
  constexpr std::string_view kEndOfHeaders = "\r\n\r\n";
  // A part with no content may lack the empty line.
  const std::string_view headers = text.substr(0, text.find(kEndOfHeaders));
  if (headers.size() == text.size() && !text.ends_with(kLineEnd))
    refuse_form(errors::part_cut_short());
  text.remove_prefix(std::min(headers.size() + kEndOfHeaders.size(), text.size()));
  const std::string disposition = header_in(headers, "content-disposition");
  FormPart part{parameter_of(disposition, "name"), file_name_in(disposition),
                parameter_of(header_in(headers, "content-type"), "charset")};
  if (part.name.empty()) refuse_form(errors::part_unnamed());
  if (text.empty() && boost::icontains(disposition, "filename=\"\"")) return std::nullopt;
  part.content = content_from(
      text, boost::to_lower_copy(header_in(headers, "content-transfer-encoding")), part.name);
  return part;
}

/// Takes the delimiter at the text's start off it, unless its line goes on with something else.
bool take_delimiter(std::string_view& text, std::string_view delimiter) {
  if (!text.starts_with(delimiter)) return false;
  std::string_view rest = text.substr(delimiter.size());
  const bool is_last = rest.starts_with("--");
  if (!is_last) skip_blanks(rest);
  if (!is_last && !rest.starts_with(kLineEnd)) return false;
  text = rest;
  return true;
}

/// Takes the next delimiter off the text, and returns all before it.
std::optional<std::string_view> take_part(std::string_view& text, std::string_view delimiter) {
  for (std::size_t at = text.find(delimiter); at != std::string_view::npos;
       at = text.find(delimiter, at + 1)) {
    if (std::string_view rest = text.substr(at); take_delimiter(rest, delimiter))
      return std::exchange(text, rest).substr(0, at);
  }
  return std::nullopt;
}

/// A field `_charset_` has the charset of the other fields and of the files' names. A browser sends
/// a file's own bytes as they are.
void apply_form_charset(std::vector<FormPart>& parts) {
  constexpr std::string_view kField = "_charset_";
  const auto field = std::ranges::find(parts, kField, &FormPart::name);
  if (field == parts.end()) return;
  const std::string charset(io::trimmed(field->content));
  std::erase_if(parts, [&](const FormPart& part) { return part.name == kField; });
  for (FormPart& part : parts) {
    if (part.charset.empty() && part.file_name.empty()) part.charset = charset;
    part.file_name = text_in_utf8(std::move(part.file_name), charset, part.name);
  }
}

}  // namespace

std::string parameter_of(std::string_view header, std::string_view name) {
  take_until(header, ";");
  while (!header.empty()) {
    header.remove_prefix(1);
    const std::string_view key = io::trimmed(take_until(header, "=;"));
    if (!header.starts_with('=')) continue;
    header.remove_prefix(1);
    std::string value = take_value(header);
    if (boost::iequals(key, name)) return value;
  }
  return {};
}

std::string FormPart::in_utf8() const {
  return text_in_utf8(content, charset, name);
}

std::vector<FormPart> parse_multipart(std::string_view content_type, std::string_view body) {
  const std::string boundary = parameter_of(content_type, "boundary");
  if (boundary.empty()) refuse_form(errors::no_boundary());
  const std::string delimiter = "\r\n--" + boundary;
  // With no preamble, the first delimiter has no line end before it.
  if (!take_delimiter(body, delimiter.substr(kLineEnd.size())) && !take_part(body, delimiter))
    refuse_form(errors::boundary_absent());
  std::vector<FormPart> parts;
  while (!body.starts_with("--")) {
    const std::optional<std::string_view> text = take_part(body, delimiter);
    if (!text) refuse_form(errors::part_cut_short());
    if (std::optional<FormPart> part = part_from(*text)) parts.push_back(std::move(*part));
  }
  apply_form_charset(parts);
  return parts;
}

}  // namespace estiva::server
