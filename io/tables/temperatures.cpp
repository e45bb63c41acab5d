#include "io/tables/temperatures.hpp"

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cmath>

#include "core/words/errors/tables.hpp"
#include "io/contradictions.hpp"
#include "io/tables/handling_words.hpp"
#include "io/tables/trade_headers.hpp"

namespace estiva::io {
namespace {

constexpr std::string_view kFahrenheit = "f|of|degf|fahrenheit";
constexpr std::string_view kAtMost =
    "max|maximo|maxima|maximum|below|under|less|colder|lower|up|ate|abaixo|menor|inferior|hasta|"
    "debajo";
constexpr std::string_view kAtLeast =
    "min|minimo|minima|minimum|above|over|least|warmer|higher|acima|maior|superior|encima|mayor";
constexpr std::string_view kAroundDegrees =
    "c|oc|o|deg|degc|degree|degrees|celsius|grau|graus|grados|a|to|e|and|y|or|ou|de|from|entre|"
    "between|at|than|que|por|keep|manter|mantener|temp|negativo|negativos|plusminus";
/// Frozen goods do not mind more cold, where chilled ones would freeze.
constexpr Degrees kWarmestFreezer = Degrees::whole(-12);

/// A text's numbers, and the words that stand around them.
struct DegreeText {
  std::vector<Degrees> numbers;
  Words words;
  /// As in "-18-22", where the dash may be a sign too.
  bool has_one_dash = false;
};

DegreeText degree_text(std::string text) {
  constexpr std::string_view kSigns =
      "−=-|–=-|—=-|±=plusminus|+/-=plusminus|+-=plusminus|..=to|≤=max|<=max|≥=min|>=min|℃=c|℉=f";
  for (const std::string_view entry : split(kSigns, "|")) {
    const auto [typed, plain] = halves_of(entry, '=');
    boost::replace_all(text, typed, plain == "-" ? "-" : ' ' + std::string(plain) + ' ');
  }
  boost::replace_all(text, "\u00A0", " ");
  constexpr const char* kDigits = "0123456789";
  DegreeText parts;
  std::string rest;
  std::size_t end = 0;
  for (std::size_t at = 0;
       (at = text.find_first_of(kDigits, end)) != std::string::npos && parts.numbers.size() < 3;) {
    const std::string before = text.substr(end, at - end);
    end = std::min(text.find_first_not_of(kDigits, at), text.size());
    if (end + 1 < text.size() && (text[end] == '.' || text[end] == ',') &&
        text.find_first_of(kDigits, end) == end + 1)
      end = std::min(text.find_first_not_of(kDigits, end + 1), text.size());
    // Between two numbers, a dash is a sign only if something else parts them.
    const bool has_dash = trimmed(before).ends_with('-');
    const bool is_parted = parts.numbers.empty() || std::ranges::count(before, '-') > 1 ||
                           before.find_first_of("/~;") != std::string::npos ||
                           has_any(header_words(before), "a|to|e|and|y|ate|hasta|min|max");
    const bool is_a_word = parts.numbers.empty() && before.ends_with(" - ");
    parts.has_one_dash = has_dash && !is_parted;
    parts.numbers.push_back(
        parse_degrees((has_dash && is_parted && !is_a_word ? "-" : "") +
                      boost::replace_all_copy(text.substr(at, end - at), ",", ".")));
    rest += before + ' ';
  }
  parts.words = header_words(rest + text.substr(end));
  return parts;
}

/// To a tenth of a degree.
Degrees from_fahrenheit(Degrees degrees) {
  return {static_cast<std::int32_t>(std::lround((degrees.approximate() - 32) * 50 / 9)) *
          (Degrees::kOne / 10)};
}

TypedTemperature at_most(Degrees highest) {
  const Degrees lowest =
      highest > Degrees{} ? Degrees{} : std::min(kUsualTemperatures.lowest, highest);
  return {{lowest, highest}, true};
}

TypedTemperature at_least(Degrees lowest) {
  return {{lowest, std::max(kUsualTemperatures.highest, lowest)}, true};
}

bool heads_fahrenheit(std::string_view header) {
  const Words words = header_words(header);
  return !words.empty() && is_one_of(words.back(), kFahrenheit);
}

}  // namespace

std::optional<TypedTemperature> temperature_named(std::string_view text) {
  const Words words = header_words(text);
  const auto between = [](int lowest, int highest) {
    return TypedTemperature{{Degrees::whole(lowest), Degrees::whole(highest)}, true};
  };
  if (has_any(words, "no|not|non|never|nao|nunca|sem|sin")) return std::nullopt;
  if (has_any(words, "frozen|freezer|congelado|congelada|congelados|congeladas"))
    return between(-30, -18);
  if (has_any(words, "chilled|resfriado|resfriada|resfriados|enfriado")) return between(0, 4);
  if (has_any(words, "climatizado|climatizada")) return between(14, 18);
  return std::nullopt;
}

std::optional<TypedTemperature> temperature_in(std::string_view text, Role role,
                                               std::string_view header) {
  if (!has_a_digit(text)) return temperature_named(text);
  auto [numbers, words, has_one_dash] = degree_text(std::string(text));
  const auto is_known = [](const std::string& word) {
    return is_one_of(word, kFahrenheit) || is_one_of(word, kAtMost) || is_one_of(word, kAtLeast) ||
           is_one_of(word, kAroundDegrees) || needs_cold(word).has_value();
  };
  if (numbers.size() > 2 || !std::ranges::all_of(words, is_known)) return std::nullopt;
  const bool is_below_zero = has_any(words, "negativo|negativos");
  // "-18-22" is within a freezer's range, and "-2-4" runs across zero.
  const bool is_doubtful = has_one_dash && numbers[0] < Degrees{};
  if (is_doubtful && numbers[0] <= kWarmestFreezer && role != Role::fleet)
    numbers[1] = Degrees{} - numbers[1];
  if (has_any(words, "plusminus") && numbers.size() == 2)
    numbers = {numbers[0] - numbers[1], numbers[0] + numbers[1]};
  for (Degrees& number : numbers) {
    if (is_below_zero && number > Degrees{}) number = Degrees{} - number;
    if (has_any(words, kFahrenheit) || (heads_fahrenheit(header) && !has_any(words, "c|oc")))
      number = from_fahrenheit(number);
    number = parse_degrees(to_text(number));
  }
  const auto [lowest, highest] = std::ranges::minmax(numbers);
  if (numbers.size() == 2) return TypedTemperature{{lowest, highest}, is_doubtful};
  if (role == Role::fleet) return TypedTemperature{{lowest, highest}, true};
  if (has_any(words, kAtLeast)) return at_least(lowest);
  if (has_any(words, kAtMost) || highest <= kWarmestFreezer) return at_most(highest);
  return TypedTemperature{{lowest, highest}, true};
}

std::optional<TypedTemperature> read_temperature(RowReader& cells, Role role,
                                                 std::optional<Field>& source) {
  const auto range_in = [&](Field field, Role as) {
    std::optional<TypedTemperature> range;
    const std::optional<std::string> text = cells.text(field);
    if (!text) return range;
    source = field;
    const Column& column = *cells.table().column(field);
    cells.attempt(field, [&] {
      if (cells.row().at(column.index).type == Cell::Type::date)
        throw ValueError(errors::date_for_number(*text));
      range = temperature_in(*text, as, column.header);
    });
    return range;
  };
  // As a truck's, a single figure is just that.
  const auto lowest = range_in(Field::min_temperature, Role::fleet);
  const auto highest = range_in(Field::max_temperature, Role::fleet);
  if (!lowest && !highest) return range_in(Field::temperature, role);
  if (!highest) return at_least(lowest->range.lowest);
  if (!lowest) return at_most(highest->range.highest);
  Temperatures range{lowest->range.lowest, highest->range.highest};
  // Of a freezer, people call the colder end the maximum too.
  if (range.is_empty() && range.lowest < Degrees{}) std::swap(range.lowest, range.highest);
  cells.attempt(Field::max_temperature, [&] { require_in_order(range); });
  return TypedTemperature{range};
}

Details temperature_details(const TypedTemperature& temperature, std::string_view text) {
  return {{"text", text}, {"min", temperature.range.lowest}, {"max", temperature.range.highest}};
}

}  // namespace estiva::io
