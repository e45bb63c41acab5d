#include "core/words/phrase.hpp"

#include <fmt/format.h>

#include <algorithm>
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

std::string rows_in(const Locale& locale, const Detail& detail, std::size_t most_characters) {
  std::vector<std::int64_t> rows;
  for (const std::string_view row : detail.numbers()) rows.push_back(number_in<std::int64_t>(row));
  const std::string noun =
      rows.size() == 1 ? locale.say("row", "linha") : locale.say("rows", "linhas");
  return noun + ' ' + ranges_text(rows, most_characters, noun);
}

std::string day_in(const Locale& locale, const std::string& iso) {
  if (locale.is_english() || iso.size() != 10) return iso;
  return fmt::format("{}/{}/{}", iso.substr(8), iso.substr(5, 2), iso.substr(0, 4));
}

std::string styled(const Detail& detail, std::string_view style, const Locale& locale) {
  if (style == "verbatim" || detail.type == Detail::Type::words || detail.choice)
    return detail.in(locale.language());
  if (style == "quoted") return in_quotes(detail.value);
  if (style.empty()) return printable(detail.value);
  if (style == "decimal") return decimal_in(locale, detail.value);
  if (style == "measured")
    return decimal_in(locale, fmt::format("{:.7g}", number_in<double>(detail.value)));
  if (style == "size") return size_in(locale, detail);
  if (style == "rows") return rows_in(locale, detail, 200);
  if (style == "few_rows") return rows_in(locale, detail, 30);
  if (style == "day") return day_in(locale, detail.value);
  throw std::logic_error(fmt::format("a sentence has the unknown style {}", style));
}

/// `typed` is such as "--dates dmy".
OptionChoice choice_in(std::string_view typed) {
  const std::size_t space = std::min(typed.find(' '), typed.size());
  return {std::string(typed.substr(2, space - 2)),
          std::string(typed.substr(std::min(space + 1, typed.size()))), std::string(typed)};
}

Detail detail_for(std::string_view name, const Details& details) {
  if (name.starts_with("--")) return {name, choice_in(name)};

  if (const Detail* detail = find_detail(details, name)) return *detail;
  throw std::out_of_range(fmt::format("a sentence lacks its {}", name));
}

}  // namespace

Wording wording_of(const Phrase& phrase, const Details& details, Language language) {
  const Locale locale(language, Unit{});
  Wording wording;
  bool is_for_all = true;
  const auto add = [&](std::string_view text, std::string_view plain) {
    wording.text += text;
    if (is_for_all) wording.plain += plain;
  };
  for (std::string_view rest = phrase.in(language); !rest.empty();) {
    std::size_t length = std::min(rest.find_first_of("{<>"), rest.size());
    if (length > 0) {
      add(rest.substr(0, length), rest.substr(0, length));
    } else if (rest.front() != '{') {
      is_for_all = rest[length++] == '>';
    } else if (rest[1] < 'a' && rest[1] != '-') {
      add("{", "{");  // It is of JSON, and opens no blank.
      length = 1;
    } else {
      length = rest.find('}') + 1;
      const std::string_view blank = rest.substr(1, length - 2);
      const std::string_view name = blank.substr(0, blank.find(':'));
      const Detail detail = detail_for(name, details);
      const std::string text =
          styled(detail, name == blank ? "" : blank.substr(name.size() + 1), locale);
      add(text, detail.choice ? detail.choice->option : text);
      if (detail.choice && std::ranges::count(wording.choices, *detail.choice) == 0)
        wording.choices.push_back(*detail.choice);
    }
    rest.remove_prefix(length);
  }
  return wording;
}

}  // namespace estiva
