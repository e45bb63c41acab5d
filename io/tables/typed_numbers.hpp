// Numbers and units as people type them. Everything here that fails throws ValueError.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/quantities.hpp"

namespace estiva::io {

enum class DecimalMark : std::uint8_t { point, comma };

/// "R$ 1.250,50" or "120 cm", taken apart.
struct Numeral {
  /// With its sign, points, commas and exponent as typed.
  std::string digits;
  /// Folded. Empty if there is none; a currency does not count.
  std::string unit;
};

/// None if the text is not a number with at most a currency and a unit.
std::optional<Numeral> numeral_in(std::string_view text);

/// The three numbers of "120 x 80 x 100 cm". A unit after the last counts for all that have none.
std::vector<Numeral> numerals_in_sizes(std::string_view text);
/// A number or three sizes, with at most a short unit.
bool is_figure(std::string_view text);
/// As "3 x pump" does, and "3 x 12" does not.
bool counts_in_words(std::string_view text);
/// Whether the sizes start with a diameter, as "Ø58 x 88 cm" does. It then counts for two.
bool starts_with_diameter(std::string_view text);

/// The mark that the digits can only be using: none for 12, and none for 1.200, which is ambiguous.
std::optional<DecimalMark> mark_shown_by(std::string_view digits);
bool is_ambiguous(std::string_view digits);

/// Enough places for any number that a spreadsheet shows.
using Amount = Fixed<struct AmountTag, Int128, 15>;
Amount amount_of(std::string_view digits, DecimalMark mark);

/// A length in any unit, exactly: in tenths of a millimetre.
using ExactLength = Fixed<struct ExactLengthTag, Int128, 15>;

/// These take folded words, in any of the three languages.
std::optional<Unit> length_unit_named(std::string_view word);
Unit typed_unit(std::string_view word);
/// In hundredths of a milligram, which makes a pound whole.
std::optional<std::int64_t> weight_unit_named(std::string_view word);
bool names_a_unit(std::string_view word);
inline constexpr std::int64_t kKilogram = 100'000'000;

ExactLength exact_length(Amount amount, Unit unit);
/// For a side of a box or a hold.
ExactLength exact_side(Amount amount, Unit unit);

bool is_exact_in(ExactLength length, Unit unit);
Length rounded_down(ExactLength length, Unit unit);
Length rounded_up(ExactLength length, Unit unit);

/// Rounded down to the milligram, so that parts never add up to more than their whole.
Weight weight_of(Amount amount, std::int64_t unit, std::int64_t most_kilograms);

}  // namespace estiva::io
