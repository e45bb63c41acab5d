#include "core/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace estiva {

std::string printable(std::string_view text) {
  constexpr std::size_t kMostBytes = 120;
  std::string shown;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const bool starts_character = (byte & 0xC0U) != 0x80U;
    if (i >= kMostBytes && starts_character) return shown + "...";
    // U+0080 to U+009F steer a terminal too.
    const bool wide_control = byte == 0xC2U && i + 1 < text.size() &&
                              (static_cast<unsigned char>(text[i + 1]) & 0xE0U) == 0x80U;
    if (wide_control) {
      shown += fmt::format("\\u{:04x}", static_cast<unsigned char>(text[++i]));
    } else if (byte < 0x20U || byte == 0x7FU) {
      shown += fmt::format("\\u{:04x}", byte);
    } else {
      shown += text[i];
    }
  }
  return shown;
}

std::string in_quotes(std::string_view text) {
  return '"' + printable(text) + '"';
}

std::string ranges_text(const std::vector<std::int64_t>& numbers, std::size_t most_characters,
                        std::string_view noun) {
  std::string text;
  for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    if (first > 0) text += ", ";
    if (text.size() > most_characters)
      return text + fmt::format("... ({} {})", numbers.size(), noun);
    if (last == first + 1) last = first;
    text += last > first ? fmt::format("{}-{}", numbers[first], numbers[last])
                         : std::to_string(numbers[first]);
  }
  return text;
}

std::string with_thousands(std::string number) {
  const std::size_t sign = number.starts_with('-') ? 1 : 0;
  for (std::size_t end = std::min(number.find('.'), number.size()); end > 3 + sign; end -= 3) {
    number.insert(end - 3, 1, ',');
  }
  return number;
}

std::string capitalised(std::string sentence) {
  sentence[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence[0])));
  return sentence;
}

std::string counted(std::int64_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

}  // namespace estiva
