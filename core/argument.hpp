#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace estiva {

/// What a bound rests on, from the plainest to the subtlest.
enum class Argument : std::uint8_t {
  volume,
  weight,
  truck_types,
  dates,
  groups,
  box_sizes,
  conflicts,
  borne_weight,
  axles,
  stops,
  steps,
  pallets,
  exact_search
};

inline constexpr auto kArgumentNames =
    std::to_array<std::string_view>({"volume", "weight", "truck types", "dates", "groups",
                                     "box sizes", "boxes that cannot share a truck", "borne weight",
                                     "axles", "stops", "steps", "pallets", "loading rules"});

constexpr std::string_view name_of(Argument argument) {
  return kArgumentNames.at(static_cast<std::size_t>(argument));
}

}  // namespace estiva
