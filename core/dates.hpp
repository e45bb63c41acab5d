// Calendar days, and the days on which cargo may leave.
#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>

namespace estiva {

/// Counted from 1970-01-01.
using Day = std::int32_t;

/// None if the calendar has no such day, or its year has not four digits.
std::optional<Day> day_of(int year, int month, int day);

/// "2026-09-14".
std::string iso_text(Day day);

constexpr bool is_weekend(Day day) {
  // Day 0 was a Thursday.
  return ((day % 7) + 10) % 7 >= 5;
}

/// Both ends count.
struct Window {
  static constexpr Day kAlways = INT32_MIN;
  static constexpr Day kNever = INT32_MAX;

  Day ready = kAlways;
  Day due = kNever;

  [[nodiscard]] constexpr bool is_empty() const { return ready > due; }
  [[nodiscard]] constexpr bool is_open() const { return ready == kAlways && due == kNever; }
  [[nodiscard]] constexpr bool has(Day day) const { return ready <= day && day <= due; }

  /// The days that suit both.
  friend constexpr Window operator&(Window a, Window b) {
    return {std::max(a.ready, b.ready), std::min(a.due, b.due)};
  }
  friend constexpr auto operator<=>(Window, Window) = default;
};

/// "2026-09-10 to 2026-09-14", "by 2026-09-14", "any day".
std::string window_text(Window window);

}  // namespace estiva
