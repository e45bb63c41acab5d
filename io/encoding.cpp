#include "io/encoding.hpp"

#include <iconv.h>

#include <array>
#include <boost/locale/utf.hpp>
#include <cstdint>

#include "core/words/errors/files.hpp"

namespace estiva::io {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

/// Null for anything but a wide encoding.
const char* wide_encoding_of(std::string_view bytes) {
  constexpr std::array kMarks{
      std::pair{"\xFF\xFE\0\0"sv, "UTF-32LE"}, std::pair{"\0\0\xFE\xFF"sv, "UTF-32BE"},
      std::pair{"\xFF\xFE"sv, "UTF-16LE"}, std::pair{"\xFE\xFF"sv, "UTF-16BE"}};
  for (const auto& [mark, encoding] : kMarks) {
    if (bytes.starts_with(mark)) return encoding;
  }
  // With no mark, plain letters in UTF-16 still show as every second byte being zero.
  if (bytes.size() < 4 || (bytes[0] == 0) != (bytes[2] == 0) ||
      (bytes[1] == 0) != (bytes[3] == 0) || (bytes[0] == 0) == (bytes[1] == 0)) {
    return nullptr;
  }
  return bytes[1] == 0 ? "UTF-16LE" : "UTF-16BE";
}

}  // namespace

bool is_utf8(std::string_view text) {
  namespace utf = boost::locale::utf;
  for (const auto* at = text.begin(); at != text.end();) {
    const utf::code_point code = utf::utf_traits<char>::decode(at, text.end());
    if (code == utf::illegal || code == utf::incomplete) return false;
  }
  return true;
}

std::string converted(std::string bytes, const std::string& encoding, std::string_view source) {
  std::string text(bytes.size() * (encoding.starts_with("UTF-") ? 2 : 4), '\0');
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw InputError(errors::unknown_encoding(encoding).at(in_file(source)));
  char* from = bytes.data();
  char* to = text.data();
  std::size_t unread = bytes.size();
  std::size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  // Some encodings hold a letter back, in case an accent follows it.
  if (unread == 0) iconv(converter, nullptr, nullptr, &to, &room);
  iconv_close(converter);
  if (unread > 0)
    throw InputError(
        errors::wrong_encoding(bytes.size() - unread + 1, encoding).at(in_file(source)));
  text.resize(text.size() - room);
  return text;
}

std::string to_utf8(std::string bytes, std::string_view source) {
  if (const char* encoding = wide_encoding_of(bytes))
    bytes = converted(std::move(bytes), encoding, source);
  if (bytes.starts_with(kUtf8Mark)) bytes.erase(0, kUtf8Mark.size());
  return bytes;
}

}  // namespace estiva::io
