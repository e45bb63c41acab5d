#include "core/words/phrase.hpp"

#include <fmt/format.h>

#include <charconv>
#include <stdexcept>

#include "core/text.hpp"
#include "core/words/locale.hpp"

namespace estiva {
namespace {

template <class Number>
Number number_in(std::string_view decimal) {
  Number number{};
  std::from_chars(decimal.data(), decimal.data() + decimal.size(), number);
  return number;
}

/// English keeps the number as a file would have it, so that it can be searched for there.
std::string decimal_in(const Locale& locale, std::string_view decimal) {
  const bool has_exponent = decimal.find_first_of("eE") != std::string_view::npos;
  return locale.is_english() || has_exponent ? std::string(decimal) : locale.decimal(decimal);
}

std::string size_in(const Locale& locale, const Detail& detail) {
  std::string text;
  for (const std::string_view side : detail.numbers())
    text += (text.empty() ? "" : " x ") + decimal_in(locale, side);
  return text;
}

std::string rows_in(const Locale& locale, const Detail& detail) {
  constexpr std::size_t kMostCharacters = 200;
  std::vector<std::int64_t> rows;
  for (const std::string_view row : detail.numbers()) rows.push_back(number_in<std::int64_t>(row));
  const std::string noun =
      rows.size() == 1 ? locale.say("row", "linha") : locale.say("rows", "linhas");
  return noun + ' ' + ranges_text(rows, kMostCharacters, noun);
}

std::string day_in(const Locale& locale, const std::string& iso) {
  if (locale.is_english() || iso.size() != 10) return iso;
  return fmt::format("{}/{}/{}", iso.substr(8), iso.substr(5, 2), iso.substr(0, 4));
}

std::string styled(const Detail& detail, std::string_view style, const Locale& locale) {
  if (style == "verbatim" || detail.type == Detail::Type::words) return detail.value;
  if (style.empty()) return printable(detail.value);
  if (style == "decimal") return decimal_in(locale, detail.value);
  if (style == "measured")
    return decimal_in(locale, fmt::format("{:.7g}", number_in<double>(detail.value)));
  if (style == "size") return size_in(locale, detail);
  if (style == "rows") return rows_in(locale, detail);
  if (style == "day") return day_in(locale, detail.value);
  throw std::logic_error(fmt::format("a sentence has the unknown style {}", style));
}

}  // namespace

std::string filled(const Phrase& phrase, const Details& details, Language language) {
  const Locale locale(language, Unit{});
  std::string text;
  std::string_view rest = phrase.in(language);
  for (std::size_t open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const std::string_view blank = rest.substr(open + 1, rest.find('}', open) - open - 1);
    const std::string_view name = blank.substr(0, blank.find(':'));
    const Detail* detail = find_detail(details, name);
    if (detail == nullptr)
      throw std::out_of_range(fmt::format("\"{}\" has no {}", phrase.english, name));
    text += rest.substr(0, open);
    text += styled(*detail, name == blank ? "" : blank.substr(name.size() + 1), locale);
    rest.remove_prefix(open + blank.size() + 2);
  }
  return text += rest;
}

}  // namespace estiva
