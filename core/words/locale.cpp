#include "core/words/locale.hpp"

#include <algorithm>
#include <array>

#include "core/text.hpp"

namespace estiva {

std::string Locale::decimal(std::string_view plain) const {
  std::string text = with_thousands(std::string(plain));
  if (is_english()) return text;
  for (char& mark : text) {
    if (mark == '.' || mark == ',') mark = mark == '.' ? ',' : '.';
  }
  return text;
}

std::string Locale::money(Money money) const {
  return decimal(cents_text(money));
}

std::string Locale::kilograms(double weight) const {
  return number(weight, std::abs(weight) < 100 ? 2 : 0) + "\u00A0kg";
}

std::string Locale::length(Length length) const {
  return fmt::format("{}\u00A0{}", decimal(length_text(length)), name_of(unit_));
}

std::string Locale::day(Day day) const {
  constexpr auto kMonths = std::to_array<std::string_view>(
      {"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"});
  const std::string iso = iso_text(day);
  if (!is_english())
    return fmt::format("{}/{}/{}", iso.substr(8), iso.substr(5, 2), iso.substr(0, 4));
  return fmt::format("{}\u00A0{}\u00A0{}", std::stoi(iso.substr(8)),
                     kMonths.at(std::stoul(iso.substr(5, 2)) - 1), iso.substr(0, 4));
}

std::string Locale::days(Window window) const {
  if (window.is_open()) return say("any day", "qualquer dia");
  if (window.ready == Window::kAlways) return say("by {}", "até {}", day(window.due));
  if (window.due == Window::kNever) return say("from {}", "a partir de {}", day(window.ready));
  if (window.ready == window.due) return day(window.due);
  return say("{} to {}", "{} a {}", day(window.ready), day(window.due));
}

std::string Locale::boxes(std::int64_t count) const {
  return count == 1 ? say("1 box", "1 caixa") : say("{} boxes", "{} caixas", whole(count));
}

}  // namespace estiva
