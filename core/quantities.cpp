#include "core/quantities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace estiva {
namespace {

struct UnitFacts {
  Unit unit;
  std::string_view name;
  double metres;
};

constexpr std::array kUnits{UnitFacts{Unit::mm, "mm", 0.001}, UnitFacts{Unit::cm, "cm", 0.01},
                            UnitFacts{Unit::m, "m", 1}, UnitFacts{Unit::in, "in", 0.0254},
                            UnitFacts{Unit::ft, "ft", 0.3048}};

/// The micrometres in a millimetre, times the ticks in a unit.
constexpr std::int64_t kMicrometresAndTicks = 1000 * power_of_ten(kLengthPlaces);

std::int64_t micrometres_in(Unit unit) {
  return std::llround(kUnits.at(static_cast<std::size_t>(unit)).metres * 1e6);
}

/// Well inside the 38 digits of Int128.
constexpr std::int64_t kMostDigits = 30;

bool take(std::string_view& text, char wanted) {
  if (!text.starts_with(wanted)) return false;
  text.remove_prefix(1);
  return true;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take_minus(std::string_view& text) {
  return !take(text, '+') && take(text, '-');
}

std::optional<std::int64_t> take_exponent(std::string_view& text) {
  if (!take(text, 'e') && !take(text, 'E')) return 0;
  const bool negative = take_minus(text);
  const std::string_view digits = take_digits(text);
  if (digits.empty()) return std::nullopt;
  constexpr std::int64_t kBeyondAnyText = 1'000'000'000'000;
  std::int64_t exponent = 0;
  for (const char digit : digits)
    exponent = std::min(exponent * 10 + (digit - '0'), kBeyondAnyText);
  return negative ? -exponent : exponent;
}

}  // namespace

std::string_view name_of(Unit unit) {
  return kUnits.at(static_cast<std::size_t>(unit)).name;
}

std::optional<Unit> unit_named(std::string_view name) {
  for (const UnitFacts& facts : kUnits) {
    if (facts.name == name) return facts.unit;
  }
  return std::nullopt;
}

Length length_within(std::int64_t millimetres, Unit unit) {
  return millimetres * kMicrometresAndTicks / micrometres_in(unit);
}

Length length_covering(std::int64_t millimetres, Unit unit) {
  return divide_up(millimetres * kMicrometresAndTicks, micrometres_in(unit));
}

double metres(Length length, Unit unit) {
  return static_cast<double>(length) * kUnits.at(static_cast<std::size_t>(unit)).metres /
         static_cast<double>(power_of_ten(kLengthPlaces));
}

double cubic_metres(Volume volume, Unit unit) {
  return static_cast<double>(volume) * std::pow(metres(1, unit), 3);
}

std::string rounded_text(double value, int places) {
  return decimal_text(static_cast<Int128>(std::round(value * std::pow(10, places))), places);
}

std::string cents_text(Money money) {
  std::string text = to_text(money);
  if (text.size() > 2 && text[text.size() - 2] == '.') text += '0';
  return text;
}

ParsedDecimal parse_decimal(std::string_view text, int places) {
  const bool negative = take_minus(text);
  std::string digits{take_digits(text)};
  const std::string_view fraction = take(text, '.') ? take_digits(text) : std::string_view{};
  digits += fraction;
  const std::optional<std::int64_t> exponent = take_exponent(text);
  if (digits.empty() || !exponent || !text.empty()) return {.fault = DecimalFault::not_a_number};

  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return {};
  std::int64_t shift = *exponent + places - std::ssize(fraction);
  for (; digits.back() == '0'; ++shift) digits.pop_back();
  if (shift < 0) return {.fault = DecimalFault::too_many_places};
  if (std::ssize(digits) + shift > kMostDigits) return {.fault = DecimalFault::too_large};

  Int128 ticks = 0;
  for (const char digit : digits) ticks = ticks * 10 + (digit - '0');
  ticks *= power_of_ten(static_cast<int>(shift));
  return {.ticks = negative ? -ticks : ticks};
}

std::string decimal_text(Int128 ticks, int places) {
  const Int128 size = ticks < 0 ? -ticks : ticks;
  // Plans hold millions of numbers, and 128-bit formatting is several times slower.
  std::string text = size <= INT64_MAX ? fmt::format_int(static_cast<std::int64_t>(size)).str()
                                       : fmt::format("{}", size);
  const auto fraction = static_cast<std::size_t>(places);
  if (text.size() <= fraction) text.insert(0, fraction + 1 - text.size(), '0');
  const std::size_t point = text.size() - fraction;
  while (text.size() > point && text.back() == '0') text.pop_back();
  if (text.size() > point) text.insert(point, 1, '.');
  if (ticks < 0) text.insert(0, 1, '-');
  return text;
}

}  // namespace estiva
