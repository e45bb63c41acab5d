#include <boost/locale/utf.hpp>
#include <charconv>
#include <iterator>
#include <optional>

#include "io/tables/words.hpp"
#include "io/tables/workbook_parts.hpp"

namespace estiva::io {
namespace {

constexpr std::size_t kEscapeBytes = 7;

std::optional<std::uint32_t> escape_at(std::string_view text) {
  if (text.size() < kEscapeBytes || !text.starts_with("_x") || text[kEscapeBytes - 1] != '_')
    return std::nullopt;
  std::uint32_t unit = 0;
  const char* end = &text[kEscapeBytes - 1];
  return std::from_chars(&text[2], end, unit, 16).ptr == end ? std::optional(unit) : std::nullopt;
}

}  // namespace

std::string unescaped(std::string_view text) {
  namespace utf = boost::locale::utf;
  std::string result;
  while (!text.empty()) {
    std::optional<std::uint32_t> code = escape_at(text);
    std::size_t bytes = kEscapeBytes;
    if (code && *code >> 10U == 0xD800U >> 10U) {
      const std::uint32_t low = escape_at(text.substr(kEscapeBytes)).value_or(0);
      if (low >> 10U == 0xDC00U >> 10U) {
        code = 0x10000U + ((*code & 0x3FFU) << 10U) + (low & 0x3FFU);
        bytes *= 2;
      }
    }
    // Half a pair is no character, so it stays as it was typed.
    if (code && utf::is_valid_codepoint(*code)) {
      utf::utf_traits<char>::encode(*code, std::back_inserter(result));
      text.remove_prefix(bytes);
    } else {
      result += text.front();
      text.remove_prefix(1);
    }
  }
  return result;
}

void TextCollector::open(std::string_view name) {
  is_in_guide_ = is_in_guide_ || name == "rPh";
  is_in_text_ = !is_in_guide_ && (name == "t" || name == "v");
}

void TextCollector::close(std::string_view name) {
  is_in_guide_ = is_in_guide_ && name != "rPh";
  is_in_text_ = false;
}

void TextCollector::add(std::string_view piece) {
  // Far more than a field may have, so a text that is cut here is still refused if it is read.
  constexpr std::size_t kMostBytes = 1'000'000;
  if (is_in_text_ && text_.size() < kMostBytes) text_ += piece;
}

std::string TextCollector::take() {
  if (text_.find("_x") != std::string::npos) text_ = unescaped(text_);
  std::string text(trimmed(text_));
  text_.clear();
  return text;
}

XmlHandlers SharedTexts::handlers() {
  return {[this](std::string_view name, const XmlAttributes&) { collector_.open(name); },
          [this](std::string_view name) {
            collector_.close(name);
            if (name != "si") return;
            const std::string text = collector_.take();
            budget_.spend(1, text.size());
            all_ += text;
            ends_.push_back(static_cast<std::uint32_t>(all_.size()));
          },
          [this](std::string_view piece) { collector_.add(piece); }};
}

std::string_view SharedTexts::at(std::size_t index) const {
  const std::size_t start = index == 0 ? 0 : ends_.at(index - 1);
  return std::string_view(all_).substr(start, ends_.at(index) - start);
}

}  // namespace estiva::io
