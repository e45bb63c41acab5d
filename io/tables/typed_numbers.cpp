#include "io/tables/typed_numbers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string.hpp>

#include "core/limits.hpp"
#include "core/words/errors/values.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::io {
namespace {

/// Currencies, and ways to say "about".
constexpr auto kSignsBeside = std::to_array<std::string_view>(
    {"R$",  "US$", "U$S", "MX$", "$",   "€", "£", "¥",  "BRL", "USD",  "EUR",     "GBP",
     "MXN", "ARS", "CLP", "COP", "CHF", "~", "≈", "约", "ca.", "env.", "approx.", "aprox."});
constexpr auto kGroupSpaces =
    std::to_array<std::string_view>({" ", "\u00A0", "\u2009", "\u202F", "'", "’"});
/// By Unit.
constexpr auto kLengthWords = std::to_array<std::string_view>(
    {"mm|milimetro|milimetros|millimetres|millimeters",
     "cm|cms|centimetro|centimetros|centimetres|centimeters",
     "m|mt|mts|metro|metros|metre|metres|meter|meters",
     "in|inch|inches|pol|polegadas|pulg|pulgadas", "ft|foot|feet|pes|pies"});
constexpr auto kTenthsOfMillimetre = std::to_array<std::int64_t>({10, 100, 10'000, 254, 3'048});

bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}

std::size_t digits_at(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::find_if_not(text, is_digit) - text.begin());
}

std::string_view without_signs_beside(std::string_view cell) {
  if (!cell.empty() && is_digit(cell.front()) && is_digit(cell.back())) return cell;
  for (const std::string_view sign : kSignsBeside) {
    if (boost::istarts_with(cell, sign)) return trimmed(cell.substr(sign.size()));
    if (boost::iends_with(cell, sign)) return trimmed(cell.substr(0, cell.size() - sign.size()));
  }
  return cell;
}

/// Moves the digits and marks to `digits`, dropping spaces between thousands.
void take_mantissa(std::string_view& text, std::string& digits) {
  while (!text.empty()) {
    if (is_digit(text[0]) || text[0] == '.' || text[0] == ',') {
      digits += text[0];
      text.remove_prefix(1);
      continue;
    }
    const auto* space = std::ranges::find_if(kGroupSpaces, [&](std::string_view it) {
      return text.starts_with(it) && digits_at(text.substr(it.size())) == 3;
    });
    if (space == kGroupSpaces.end() || digits.find_first_of(".,") != std::string::npos) return;
    text.remove_prefix(space->size());
  }
}

/// Whether digits with `mark` between them are in threes.
bool is_grouped(std::string_view whole, char mark) {
  if (whole.starts_with('-')) whole.remove_prefix(1);
  const std::size_t first = digits_at(whole);
  if (first == 0 || first > 3 || whole[0] == '0') return false;
  for (whole.remove_prefix(first); !whole.empty(); whole.remove_prefix(4)) {
    if (whole[0] != mark || digits_at(whole.substr(1)) != 3) return false;
  }
  return true;
}

Int128 ticks_a_length(Unit unit) {
  return kTenthsOfMillimetre.at(static_cast<std::size_t>(unit)) *
         power_of_ten(Amount::kPlaces - kLengthPlaces);
}

/// The 1/2 of 5 1/2", which becomes decimals. Inches go in sixteenths, and those are exact in four.
void take_fraction(std::string_view& text, std::string& digits) {
  const std::size_t slash = digits_at(text);
  if (slash == 0 || slash > 2 || !text.substr(slash).starts_with('/') ||
      !std::ranges::all_of(digits, is_digit))
    return;
  const std::size_t length = digits_at(text.substr(slash + 1));
  if (length == 0 || length > 2) return;
  const int part = std::stoi(std::string(text.substr(0, slash)));
  const int whole = std::stoi(std::string(text.substr(slash + 1, length)));
  if (part >= whole || 16 % whole != 0) return;
  digits += fmt::format(".{:04}", part * 10'000 / whole);
  text = trimmed(text.substr(slash + 1 + length));
}

}  // namespace

std::optional<Numeral> numeral_in(std::string_view text) {
  const std::string plain = narrowed(text);
  text = plain;
  Numeral numeral;
  if (text.starts_with('\'')) text.remove_prefix(1);
  text = without_signs_beside(text);
  for (const std::string_view sign : {"-", "−", "+"}) {
    if (!text.starts_with(sign)) continue;
    numeral.digits = sign == "+" ? "" : "-";
    text = without_signs_beside(text.substr(sign.size()));
    break;
  }
  take_mantissa(text, numeral.digits);
  if (std::ranges::none_of(numeral.digits, is_digit)) return std::nullopt;
  if (text.size() > 1 && (text[0] == 'e' || text[0] == 'E')) {
    const std::size_t start = text[1] == '-' || text[1] == '+' ? 2 : 1;
    const std::size_t count = digits_at(text.substr(start));
    numeral.digits += text.substr(0, count > 0 ? start + count : 0);
    text.remove_prefix(count > 0 ? start + count : 0);
  }
  text = trimmed(text);
  take_fraction(text, numeral.digits);
  if (text.empty()) return numeral;
  numeral.unit = in_english(folded(text));
  if (is_one_of(text, "\"|''|”|″")) numeral.unit = "in";
  if (is_one_of(text, "'|’|′")) numeral.unit = "ft";
  if (numeral.unit.empty() || is_digit(numeral.unit[0])) return std::nullopt;
  return numeral;
}

bool is_figure(std::string_view text) {
  if (text.find_first_of("0123456789\xEF") == std::string_view::npos) return false;
  if (text.find_first_not_of("0123456789.,") == std::string_view::npos) return true;
  constexpr std::size_t kLongestUnit = 7;
  const std::optional<Numeral> numeral = numeral_in(text);
  return (numeral && numeral->unit.size() <= kLongestUnit) || !numerals_in_sizes(text).empty();
}

bool counts_in_words(std::string_view text) {
  const std::string unit = numeral_in(text).value_or(Numeral{}).unit;
  return unit.starts_with("x ") && !is_digit(unit[2]);
}

bool starts_with_diameter(std::string_view text) {
  return text.starts_with("Ø") || text.starts_with("ø") || text.starts_with("⌀");
}

std::vector<Numeral> numerals_in_sizes(std::string_view text) {
  const bool is_round = starts_with_diameter(text);
  if (is_round) text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  const std::string plain = boost::replace_all_copy(narrowed(text), "×", "x");
  std::vector<Numeral> numerals;
  for (std::string_view part : split(plain, "xX*")) {
    // In "L120 x W80 x H100" or "48L x 40W x 50H", each letter must be that of its place.
    const char letter = numerals.size() < 3 ? std::string_view("LWH")[numerals.size()] : ' ';
    if (part.starts_with(letter)) part = trimmed(part.substr(1));
    if (part.ends_with(letter)) part = trimmed(part.substr(0, part.size() - 1));
    std::optional<Numeral> numeral = numeral_in(part);
    if (!numeral) return {};
    numerals.push_back(std::move(*numeral));
  }
  if (is_round && numerals.size() == 2) numerals.insert(numerals.begin(), numerals.front());
  if (numerals.size() != 3) return {};
  for (Numeral& numeral : numerals) {
    if (numeral.unit.empty()) numeral.unit = numerals.back().unit;
  }
  return numerals;
}

bool is_ambiguous(std::string_view digits) {
  const std::size_t mark = digits.find_first_of(".,");
  return mark != std::string_view::npos && mark + 4 == digits.size() &&
         is_grouped(digits, digits[mark]);
}

std::optional<DecimalMark> mark_shown_by(std::string_view digits) {
  const std::size_t last = digits.find_last_of(".,");
  if (last == std::string_view::npos || is_ambiguous(digits)) return std::nullopt;
  const bool is_repeated = digits.find(digits[last]) < last;
  if (is_repeated && !is_grouped(digits, digits[last])) return std::nullopt;
  return (digits[last] == '.') != is_repeated ? DecimalMark::point : DecimalMark::comma;
}

Amount amount_of(std::string_view digits, DecimalMark mark) {
  const char point = mark == DecimalMark::point ? '.' : ',';
  const char thousands = mark == DecimalMark::point ? ',' : '.';
  const std::size_t end = std::min(digits.find(point), digits.size());
  std::string plain(digits.substr(0, end));
  if (is_grouped(plain, thousands)) std::erase(plain, thousands);
  if (end < digits.size()) (plain += '.') += digits.substr(end + 1);

  ParsedDecimal parsed = parse_decimal(plain, Amount::kPlaces);
  if (parsed.fault == DecimalFault::too_many_places) {
    // What a program printed of a binary fraction.
    parsed = parse_decimal(fmt::format("{:.13f}", parse_real(plain, -1e12, 1e12)), Amount::kPlaces);
  }
  if (parsed.fault == DecimalFault::not_a_number) throw ValueError(errors::stray_marks(digits));
  constexpr std::int64_t kLargest = 10 * limits::kCost;
  if (parsed.fault != DecimalFault::none || parsed.ticks > kLargest * Amount::kOne ||
      parsed.ticks < -kLargest * Amount::kOne)
    throw ValueError(errors::too_large(digits));
  return {parsed.ticks};
}

std::optional<Unit> length_unit_named(std::string_view word) {
  for (std::size_t i = 0; i < kLengthWords.size(); ++i) {
    if (is_one_of(word, kLengthWords.at(i))) return static_cast<Unit>(i);
  }
  return std::nullopt;
}

Unit typed_unit(std::string_view word) {
  const std::optional<Unit> named = length_unit_named(word);
  return named ? *named : parse_unit(word);
}

std::optional<std::int64_t> weight_unit_named(std::string_view word) {
  if (is_one_of(word, "kg|kgs|kilo|kilos|quilo|quilos|kilograms|quilogramas|kilogramos"))
    return kKilogram;
  if (is_one_of(word, "g|gr|grams|gramas|gramos")) return kKilogram / 1000;
  if (is_one_of(word, "t|mt|ton|tons|tonne|tonnes|tonelada|toneladas")) return kKilogram * 1000;
  if (is_one_of(word, "lb|lbs|pound|pounds|libra|libras")) return 45'359'237;
  if (is_one_of(word, "short ton|short tons|us ton|us tons")) return 45'359'237LL * 2000;
  if (is_one_of(word, "long ton|long tons")) return 45'359'237LL * 2240;
  if (word == "jin") return kKilogram / 2;
  if (is_one_of(word, "oz|ounces")) return 45'359'237 / 16;
  return std::nullopt;
}

bool names_a_unit(std::string_view word) {
  return length_unit_named(word) || weight_unit_named(word);
}

ExactLength exact_length(Amount amount, Unit unit) {
  if (amount > Amount::whole(limits::kSide) || amount < Amount::whole(-limits::kSide))
    throw ValueError(errors::length_above_limit(to_text(amount), name_of(unit), limits::kSide));
  return {amount.ticks * kTenthsOfMillimetre.at(static_cast<std::size_t>(unit))};
}

ExactLength exact_side(Amount amount, Unit unit) {
  const ExactLength length = exact_length(amount, unit);
  if (length >= ExactLength::whole(1)) return length;
  throw ValueError(errors::side_too_small(to_text(amount), name_of(unit)));
}

bool is_exact_in(ExactLength length, Unit unit) {
  return length.ticks % ticks_a_length(unit) == 0;
}

Length rounded_down(ExactLength length, Unit unit) {
  return static_cast<Length>(length.ticks / ticks_a_length(unit));
}

Length rounded_up(ExactLength length, Unit unit) {
  return static_cast<Length>(divide_up(length.ticks, ticks_a_length(unit)));
}

Weight weight_of(Amount amount, std::int64_t unit, std::int64_t most_kilograms) {
  if (amount.ticks < 0) throw ValueError(errors::below_least(to_text(amount), "0"));
  if (amount.ticks > Amount::whole(most_kilograms).ticks * kKilogram / unit)
    throw ValueError(errors::weight_above_limit(to_text(amount), most_kilograms));
  return {
      static_cast<std::int64_t>(amount.ticks * unit / (Amount::kOne * (kKilogram / Weight::kOne)))};
}

}  // namespace estiva::io
