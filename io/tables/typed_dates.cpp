#include "io/tables/typed_dates.hpp"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <charconv>
#include <vector>

#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

/// By their first three letters.
constexpr auto kMonths =
    std::to_array<std::string_view>({"jan|ene", "feb|fev", "mar", "apr|abr", "may|mai", "jun",
                                     "jul", "aug|ago", "sep|set", "oct|out", "nov", "dec|dez|dic"});

struct Part {
  int value = 0;
  /// Zero for the name of a month.
  std::size_t digits = 0;
};

/// Without a time of day such as "T08:30:00" or " 8:30 PM".
std::string_view without_time(std::string_view text) {
  const std::size_t colon = text.find(':');
  return colon == std::string_view::npos ? text : text.substr(0, text.find_last_of(" T", colon));
}

/// Empty if a word has no place in a date.
std::vector<Part> parts_of(std::string_view text) {
  std::string words = folded(without_time(text));
  for (const char* mark : {"年", "月", "日"}) boost::replace_all(words, mark, " ");
  std::vector<Part> parts;
  for (const std::string_view word : split(words, " ")) {
    if (is_one_of(word, "de|del|of")) continue;
    Part part;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), part.value);
    part.digits = static_cast<std::size_t>(end - word.data());
    if (error == std::errc{}) {
      if (part.digits < word.size() && !is_one_of(word.substr(part.digits), "st|nd|rd|th|o"))
        return {};
    } else {
      const auto* month = std::ranges::find_if(
          kMonths, [&](std::string_view names) { return is_one_of(word.substr(0, 3), names); });
      if (month == kMonths.end()) return {};
      part = {static_cast<int>(month - kMonths.begin()) + 1, 0};
    }
    parts.push_back(part);
  }
  return parts;
}

std::optional<Day> day_from(const Part& year, const Part& month, const Part& day) {
  if (day.digits == 0 || (year.digits != 2 && year.digits != 4)) return std::nullopt;
  return day_of(year.digits == 2 ? 2000 + year.value : year.value, month.value, day.value);
}

}  // namespace

DateReadings readings_of_date(std::string_view text) {
  const auto either_way = [](std::optional<Day> day) { return DateReadings{day, day}; };
  const std::vector<Part> parts = parts_of(text);
  // A date that has lost its format is five digits, perhaps with a time of day as a fraction.
  if (!parts.empty() && parts.size() <= 2 && parts[0].digits == 5)
    return either_way(day_of_serial(parts[0].value));
  if (parts.size() == 1 && parts[0].digits == 8) {
    const int all = parts[0].value;
    return all / 1'000'000 == 20 ? either_way(day_of(all / 10'000, all / 100 % 100, all % 100))
                                 : DateReadings{};
  }
  if (parts.size() != 3) return {};
  if (parts[0].digits == 4) return either_way(day_from(parts[0], parts[1], parts[2]));
  const DateReadings readings{day_from(parts[2], parts[1], parts[0]),
                              day_from(parts[2], parts[0], parts[1])};
  if (parts[0].digits == 0) return either_way(readings.month_first);
  return parts[1].digits == 0 ? either_way(readings.day_first) : readings;
}

std::optional<Day> day_of_serial(double serial) {
  constexpr int kSerialOf1970 = 25'569;
  constexpr int kLastSerial = 2'958'465;
  if (serial >= 61 && serial < kLastSerial + 1) return static_cast<Day>(serial) - kSerialOf1970;
  return std::nullopt;
}

}  // namespace estiva::io
