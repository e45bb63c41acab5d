// The data that goes with a fault, a reason, a remark or an input error: a few named values.
#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/language.hpp"
#include "core/quantities.hpp"

namespace estiva {

/// An option that would settle a question.
struct OptionChoice {
  std::string option;
  /// Empty where it is left to the user.
  std::string value;
  /// As a flag, such as `--column "Peso=weight"`.
  std::string typed;

  bool operator==(const OptionChoice&) const = default;
};

/// One named value. Its types are those of JSON, so that it can be saved and read back unchanged.
struct Detail {
  /// `words` is a finished piece of a sentence, which only core/words/ makes.
  enum class Type : std::uint8_t { text, flag, number, numbers, words };

  std::string name;
  Type type = Type::text;
  /// The text itself, "true" or "false", a decimal, or decimals with ", " between them.
  std::string value;
  /// Of `words` that were made before the language was known.
  std::string portuguese;
  /// Of a text that is a flag to pass.
  std::optional<OptionChoice> choice;

  Detail(std::string_view key, Type kind, std::string spelling)
      : name(key), type(kind), value(std::move(spelling)) {}
  Detail(std::string_view key, std::string_view text) : name(key), value(text) {}
  Detail(std::string_view key, const OptionChoice& flag)
      : name(key), value(flag.typed), choice(flag) {}
  Detail(std::string_view key, double number);
  template <std::integral Whole>
  Detail(std::string_view key, Whole number) : Detail(key, Type::number, std::to_string(number)) {}
  /// A weight in kilograms, an amount of money, or a share.
  template <class Tag, class Whole, int Places>
  Detail(std::string_view key, Fixed<Tag, Whole, Places> number)
      : Detail(key, Type::number, to_text(number)) {}

  static Detail flag(std::string_view key, bool is_set);
  /// In the shipment's unit. A Length is a plain integer, so no constructor could tell it apart.
  static Detail length(std::string_view key, Length length);
  static Detail lengths(std::string_view key, std::span<const Length> lengths);
  static Detail wholes(std::string_view key, std::span<const std::size_t> numbers);
  /// A value that was worked out in floating point.
  static Detail measured(std::string_view key, double number) { return {key, number}; }
  static Detail words(std::string_view key, std::string text) {
    return {key, Type::words, std::move(text)};
  }

  [[nodiscard]] const std::string& in(Language language) const {
    return language == Language::english || portuguese.empty() ? value : portuguese;
  }
  /// The decimals of a number or of a list of numbers.
  [[nodiscard]] std::vector<std::string_view> numbers() const;

  friend bool operator==(const Detail&, const Detail&) = default;
};

using Details = std::vector<Detail>;

/// Null if there is none of that name.
const Detail* find_detail(const Details& details, std::string_view name);

/// `fallback` if there is none of that name.
std::string detail_or(const Details& details, std::string_view name,
                      std::string_view fallback = "");

/// Whether the flag of that name is there and true.
bool has_flag(const Details& details, std::string_view name);

/// Whether the number of that name is there and 1, so that its noun is singular.
bool is_one(const Details& details, std::string_view name);

}  // namespace estiva
