// What a dock would object to in a load that keeps the rules. docs/formats.md defines each.
#pragma once

#include <optional>

#include "core/shipment.hpp"

namespace estiva {

enum class HazardKind : std::uint8_t { reach, fall, crush, lean, trim, gap };

inline constexpr auto kHazardNames =
    std::to_array<std::string_view>({"reach", "fall", "crush", "lean", "trim", "gap"});

constexpr std::string_view name_of(HazardKind kind) {
  return kHazardNames.at(static_cast<std::size_t>(kind));
}

/// Left and right are as seen from the door, so the left wall is at y = 0.
enum class Direction : std::uint8_t { front, door, left, right };

inline constexpr auto kDirectionNames =
    std::to_array<std::string_view>({"front", "door", "left", "right"});

struct Hazard {
  HazardKind kind{};
  /// Into the truck's boxes: the one at risk, or for a gap the first behind it. None for lean and
  /// trim, which are of all the cargo.
  std::optional<std::size_t> box;
  /// The reach, the height of a fall, how far the centre of gravity is off the middle, or the
  /// length of a gap. For crush it is kg.
  double amount = 0;
  /// The most that would be no hazard, in the same unit.
  double limit = 0;
  /// It is there on the way to this stop. Zero for reach and crush.
  std::int64_t stop = 0;
  /// Of a fall, a lean or a trim.
  Direction toward{};
};

/// The figures that the hazards go by, for one shipment. Lengths are rounded to a tick in the
/// direction that changes no verdict.
struct HazardLimits {
  /// The share of a hold's length, and of its width, by which a full payload may be off centre.
  static constexpr std::array<double, 2> kOffCentre{1.0 / 8, 1.0 / 20};

  explicit HazardLimits(const Shipment& shipment)
      : reach(shipment.rules.reach.value_or(length_within(1000, shipment.unit))),
        drop(shipment.rules.drop.value_or(length_within(1000, shipment.unit))),
        aisle(length_covering(500, shipment.unit)),
        gap(length_within(300, shipment.unit)),
        strength(shipment.rules.strength.approximate() * metres(1, shipment.unit) *
                 metres(1, shipment.unit)) {}

  /// The kg that a box with no `max_load` bears, lying with this size: by its top's area, or as
  /// the lowest in a pile of its own kind that reaches the roof.
  [[nodiscard]] double load_on(const Size& size, Weight weight, Length roof) const {
    return std::max(strength * static_cast<double>(size[kX]) * static_cast<double>(size[kY]),
                    weight.approximate() * static_cast<double>(roof - size[kZ]) /
                        static_cast<double>(size[kZ]));
  }

  Length reach;
  Length drop;
  /// The least width that a loader needs to stand in.
  Length aisle;
  /// The longest empty stretch that needs no bracing.
  Length gap;
  /// In kg for a square tick.
  double strength;
};

/// Without a support rule a plan is only a packing, and has no hazards.
inline bool hazards_apply(const Rules& rules) {
  return rules.support.ticks > 0;
}

}  // namespace estiva
