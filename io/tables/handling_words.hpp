// What cells say in words about handling and packaging, in English, Portuguese and Spanish.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace estiva::io {

/// An empty cell, a dash or the like.
bool says_nothing(std::string_view text);
/// The same, or words such as "não atende".
bool says_no_price(std::string_view text);
/// Yes or no. None for anything else.
std::optional<bool> answer_in(std::string_view text);

/// What a note such as "Fragile, do not stack" asks for.
struct HandlingNote {
  bool is_fragile = false;
  bool forbids_stacking = false;
  bool keeps_upright = false;
  bool needs_the_floor = false;
  bool needs_cold = false;
  /// The part of the note that says so.
  std::string cold_words;
  /// From words such as "max 3 high". Zero for no limit.
  int most_layers = 0;
  /// It has a known phrase, if only one such as "stackable" that asks for nothing.
  bool is_understood = false;
  bool is_all_understood = false;
  /// It also speaks of handling in words that are not known.
  bool says_more = false;
};

HandlingNote handling_in(std::string_view text);
bool speaks_of_handling(std::string_view text);
bool speaks_of_stacking(std::string_view text);

/// For a cell under a header such as "Chilled" or "Temperature". None if it is not understood.
std::optional<bool> needs_cold(std::string_view text);
/// 1 goes first. None if it is not understood, and 0 for "no" under a header such as "Urgent".
std::optional<std::int64_t> priority_in(std::string_view text);
inline constexpr std::int64_t kNormalPriority = 3;
bool names_a_refrigerated_truck(std::string_view name);

/// From a list such as "length|height". All false if it is none.
std::array<bool, 3> sides_up_in(std::string_view text);
/// True for a drum and false for a box. None for another word.
std::optional<bool> names_a_cylinder(std::string_view text);

/// What a quantity counts.
enum class SaleUnit : std::uint8_t { units, cartons, pallets, dozens, measure };
std::optional<SaleUnit> sale_unit_named(std::string_view text);

/// Whether goods of this name may well be as dense as metal.
bool names_dense_goods(std::string_view text);

}  // namespace estiva::io
