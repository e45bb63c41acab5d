#include "io/values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/input_language.hpp"

namespace estiva::io {
namespace {

struct Range {
  int places = 0;
  /// In ticks.
  Int128 least = 0;
  /// In whole units.
  Int128 most = 0;
  std::string_view cure_if_large =
      worded("Check the number and its unit.", "Confira o número e a unidade.");
};

Int128 parse_within(std::string_view text, const Range& range) {
  const ParsedDecimal parsed = parse_decimal(text, range.places);
  const auto refuse = [&](const std::string& why) {
    throw ValueError(fmt::format("{} {}", printable(text), why));
  };
  if (parsed.fault == DecimalFault::not_a_number) {
    throw ValueError(worded(
        "{} is not a number. Write it in digits{}.", "{} não é um número. Escreva em algarismos{}.",
        in_quotes(text),
        range.places > 0 ? worded(", with a point for decimals", ", com ponto antes dos decimais")
                         : ""));
  }
  if (parsed.fault == DecimalFault::too_many_places) {
    refuse(range.places == 0
               ? worded("is not a whole number. Write it without a fraction.",
                        "não é um número inteiro. Escreva sem fração.")
               : worded("has more than {0} decimal places. Round it to {0}.",
                        "tem mais de {0} casas decimais. Arredonde para {0}.", range.places));
  }
  const bool huge = parsed.fault == DecimalFault::too_large;
  if (huge ? text.starts_with('-') : parsed.ticks < range.least) {
    refuse(range.least == 1 && range.places > 0
               ? worded("is not a possible size. Give a number above zero.",
                        "não é uma medida possível. Informe um número acima de zero.")
               : worded("is too small. Give {} or more.", "é pequeno demais. Informe {} ou mais.",
                        decimal_text(range.least, range.places)));
  }
  if (huge || parsed.ticks > range.most * power_of_ten(range.places)) {
    refuse(worded("is above the limit of {}. {}", "passa do limite de {}. {}", range.most,
                  range.cure_if_large));
  }
  return parsed.ticks;
}

std::int64_t parse_narrow(std::string_view text, const Range& range) {
  return static_cast<std::int64_t>(parse_within(text, range));
}

}  // namespace

Length parse_side(std::string_view text) {
  return parse_narrow(text, {kLengthPlaces, 1, limits::kSide});
}

Length parse_distance(std::string_view text) {
  return parse_narrow(text, {kLengthPlaces, 0, limits::kSide});
}

Length parse_coordinate(std::string_view text) {
  constexpr Int128 kFarOutside = Int128{limits::kSide} * 10;
  return parse_narrow(text,
                      {kLengthPlaces, -kFarOutside * power_of_ten(kLengthPlaces), kFarOutside});
}

Weight parse_box_weight(std::string_view text) {
  return {parse_narrow(
      text, {Weight::kPlaces, 0, limits::kBoxWeight, worded("Give it in kg.", "Informe em kg.")})};
}

Weight parse_payload(std::string_view text) {
  return {parse_narrow(
      text, {Weight::kPlaces, 0, limits::kPayload, worded("Give it in kg.", "Informe em kg.")})};
}

Money parse_cost(std::string_view text) {
  return {parse_within(
      text, {Money::kPlaces, 0, limits::kCost,
             worded("Give all costs in thousands.", "Informe todos os custos em milhares.")})};
}

Money parse_total(std::string_view text) {
  const std::size_t point = text.find('.');
  if (point != std::string_view::npos && text.find_first_of("eE") == std::string_view::npos) {
    text = text.substr(0, point + 1 + Money::kPlaces);
  }
  return {parse_within(text, {Money::kPlaces, 0, Int128{limits::kCost} * limits::kBoxes})};
}

Share parse_share(std::string_view text) {
  return {parse_narrow(text, {Share::kPlaces, 0, 1,
                              worded("Give a share, such as 0.75 for 75%.",
                                     "Informe uma fração, como 0.75 para 75%.")})};
}

std::int64_t parse_whole(std::string_view text, std::int64_t least, std::int64_t most) {
  return parse_narrow(
      text, {0, least, most, worded("Give a smaller number.", "Informe um número menor.")});
}

double parse_real(std::string_view text, double least, double most) {
  double value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc{} && stop == text.data() + text.size() && value >= least && value <= most)
    return value;
  throw ValueError(
      worded("{} is not allowed. Give a number from {} to {}, with a point for decimals.",
             "{} não é permitido. Informe um número de {} a {}, com ponto antes dos decimais.",
             in_quotes(text), least, most));
}

Day parse_date(std::string_view text) {
  constexpr std::string_view kShape = "0000-00-00";
  const bool has_shape = std::ranges::equal(text, kShape, [](char given, char shape) {
    return shape == '-' ? given == '-' : given >= '0' && given <= '9';
  });
  if (!has_shape) {
    throw ValueError(worded("{} is not a date. Write year, month and day, as 2026-09-14.",
                            "{} não é uma data. Escreva ano, mês e dia, como 2026-09-14.",
                            in_quotes(text)));
  }
  const auto part = [&](std::size_t from, std::size_t digits) {
    return static_cast<int>(parse_whole(text.substr(from, digits), 0, 9999));
  };
  if (const std::optional<Day> day = day_of(part(0, 4), part(5, 2), part(8, 2))) return *day;
  throw ValueError(worded("{} is not in the calendar. Check its month and day.",
                          "{} não existe no calendário. Confira o mês e o dia.", text));
}

Unit parse_unit(std::string_view text) {
  if (const std::optional<Unit> unit = unit_named(text)) return *unit;
  throw ValueError(worded("{} is not a known unit. Use mm, cm, m, in or ft.",
                          "{} não é uma unidade conhecida. Use mm, cm, m, in ou ft.",
                          in_quotes(text)));
}

}  // namespace estiva::io
