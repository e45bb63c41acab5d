#include "core/dates.hpp"

#include <fmt/format.h>

#include <chrono>

namespace estiva {

std::optional<Day> day_of(int year, int month, int day) {
  if (year < 1000 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31)
    return std::nullopt;
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (!date.ok()) return std::nullopt;
  return static_cast<Day>(std::chrono::sys_days(date).time_since_epoch().count());
}

std::string iso_text(Day day) {
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
  return fmt::format("{:04}-{:02}-{:02}", int{date.year()}, unsigned{date.month()},
                     unsigned{date.day()});
}

std::string window_text(Window window) {
  if (window.is_open()) return "any day";
  if (window.ready == Window::kAlways) return "by " + iso_text(window.due);
  if (window.due == Window::kNever) return "from " + iso_text(window.ready);
  if (window.ready == window.due) return iso_text(window.due);
  return iso_text(window.ready) + " to " + iso_text(window.due);
}

}  // namespace estiva
