#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "io/tables/typed_dates.hpp"
#include "io/tables/typed_numbers.hpp"
#include "io/tables/words.hpp"
#include "io/tables/workbook_parts.hpp"

namespace estiva::io {
namespace {

/// A format's part for positive numbers: what stands for digits or dates, and the text beside it.
struct Section {
  std::string pattern;
  std::string literal;
};

Section first_section_of(std::string_view code) {
  Section section;
  for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
    const char letter = code[i];
    if (letter == '"' || letter == '[') {
      const std::size_t end = std::min(code.find(letter == '"' ? '"' : ']', i + 1), code.size());
      if (letter == '"') section.literal += code.substr(i + 1, end - i - 1);
      i = end;
    } else if (letter == '\\') {
      section.literal += code.substr(++i, 1);
    } else if (letter == '_' || letter == '*') {
      ++i;
    } else if (letter != ' ') {
      section.pattern += letter;
    }
  }
  return section;
}

}  // namespace

NumberFormat built_in_format(std::size_t id) {
  // The last three ranges are the dates of East Asian and Thai workbooks, less their times of day.
  return {.is_date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 ||
                     (id >= 50 && id <= 58) || (id >= 71 && id <= 74) || id == 77 || id == 81};
}

NumberFormat parse_number_format(std::string_view code) {
  const auto [pattern, literal] = first_section_of(code);
  NumberFormat format{.is_date = pattern.find_first_of("dDyY") != std::string::npos};
  constexpr std::size_t kLongestCode = 40;
  if (pattern.find_first_not_of('0') == std::string::npos && trimmed(literal).empty())
    format.least_digits = std::min(pattern.size(), kLongestCode);
  const std::string unit = trimmed(literal) == "\"" ? "in" : folded(literal);
  // A square metre or a price a kilogram folds to more than a unit's name, but "/kg" does not.
  if (literal.find('/') != std::string::npos || !names_a_unit(unit)) return format;
  format.unit = unit;
  for (auto last = pattern.rbegin(); last != pattern.rend() && *last == ','; ++last)
    format.scale *= 1000;
  return format;
}

Cell number_as_shown(const std::string& saved, const NumberFormat& format, bool counts_from_1904) {
  double number = 0;
  const auto [end, error] = std::from_chars(saved.data(), saved.data() + saved.size(), number);
  if (error != std::errc{} || end != saved.data() + saved.size()) return {saved};
  if (format.is_date) {
    if (const std::optional<Day> day = day_of_serial(number + (counts_from_1904 ? kDaysTo1904 : 0)))
      return {iso_text(*day), Cell::Type::date};
  }
  if (!format.unit.empty())
    return {fmt::format("{:.15g} {}", number / format.scale, format.unit), Cell::Type::number};
  // A long code keeps all the digits that the file has, or two codes could become one.
  if (saved.find_first_not_of("0123456789") == std::string::npos)
    return {fmt::format("{:0>{}}", saved, format.least_digits), Cell::Type::number};
  constexpr double kLargestCode = 1e20;
  if (number == std::floor(number) && number >= 0 && number < kLargestCode)
    return {
        fmt::format("{:0{}.0f}", std::abs(number), std::max<std::size_t>(format.least_digits, 1)),
        Cell::Type::number};
  // Fifteen digits are what a spreadsheet shows: 0.30000000000000004 is 0.3 to its user.
  return {fmt::format("{:.15g}", number), Cell::Type::number};
}

}  // namespace estiva::io
