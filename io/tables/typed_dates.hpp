// Dates as people type them, in English, Portuguese and Spanish.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "core/dates.hpp"

namespace estiva::io {

enum class DateOrder : std::uint8_t { day_first, month_first };

/// What the text means in each order; none where it is no date. 25/12/2026 has only one meaning,
/// 2026-12-25 and 25 Dec 2026 the same in both, and 03/04/2026 two.
struct DateReadings {
  std::optional<Day> day_first;
  std::optional<Day> month_first;
};

DateReadings readings_of_date(std::string_view text);

/// A spreadsheet's count of days, in which 1 March 1900 is 61. The time of day is dropped.
std::optional<Day> day_of_serial(double serial);

/// To add to the count of a workbook that starts in 1904.
inline constexpr int kDaysTo1904 = 1462;

}  // namespace estiva::io
