#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "core/dates.hpp"
#include "core/language.hpp"
#include "core/quantities.hpp"

namespace estiva {

/// Words and numbers in one language. Each phrase is written in both where it is used, so
/// that neither can be forgotten.
class Locale {
 public:
  /// With a trip's number, it speaks of a plan of one truck, and calls that truck by the number.
  Locale(Language language, Unit unit, std::int64_t trip = 0)
      : language_(language), unit_(unit), trip_(trip) {}

  [[nodiscard]] Language language() const { return language_; }
  [[nodiscard]] bool is_english() const { return language_ == Language::english; }
  [[nodiscard]] Unit unit() const { return unit_; }
  /// "en" or "pt-BR".
  [[nodiscard]] std::string_view tag() const { return is_english() ? "en" : "pt-BR"; }

  template <class... Values>
  [[nodiscard]] std::string say(fmt::format_string<const Values&...> english,
                                fmt::format_string<const Values&...> portuguese,
                                const Values&... values) const {
    return fmt::format(is_english() ? english : portuguese, values...);
  }

  /// A plain decimal such as "-1234.5", with the language's marks.
  [[nodiscard]] std::string decimal(std::string_view plain) const;
  [[nodiscard]] std::string whole(std::int64_t number) const {
    return decimal(std::to_string(number));
  }
  [[nodiscard]] std::string number(double value, int places) const {
    return decimal(rounded_text(value, places));
  }
  [[nodiscard]] std::string percent(double share) const { return number(100 * share, 1) + '%'; }
  [[nodiscard]] std::string money(Money money) const;
  [[nodiscard]] std::string kilograms(double weight) const;
  /// With its unit.
  [[nodiscard]] std::string length(Length length) const;
  [[nodiscard]] std::string day(Day day) const;
  [[nodiscard]] std::string days(Window window) const;
  [[nodiscard]] std::string boxes(std::int64_t count) const;
  [[nodiscard]] std::string pallets(std::int64_t count) const {
    return count == 1 ? say("1 pallet", "1 palete") : say("{} pallets", "{} paletes", whole(count));
  }
  [[nodiscard]] std::string stop(std::int64_t number) const {
    return say("Stop {}", "Parada {}", number);
  }
  [[nodiscard]] std::string truck(std::size_t number) const {
    return is_of_a_trip() ? say("Trip {}", "Viagem {}", trip_)
                          : say("Truck {}", "Caminhão {}", number);
  }
  [[nodiscard]] bool is_of_a_trip() const { return trip_ != 0; }

 private:
  Language language_;
  Unit unit_;
  std::int64_t trip_;
};

}  // namespace estiva
