// Pallet types before a shipment's unit is known: the presets, and those that --pallet gives.
#pragma once

#include "core/shipment.hpp"
#include "io/tables/row_reader.hpp"

namespace estiva::io {

struct PalletEntry {
  /// Its sides, its deck and its overhang are not set yet.
  PalletType type;
  ExactSize size;
  ExactLength deck;
  ExactLength overhang;

  /// Throws ValueError if it is too large for the unit, or has no room above its deck.
  [[nodiscard]] PalletType in_unit(Unit unit) const;
  /// Tells its figures, for one that has any that the user did not give.
  [[nodiscard]] Remark figures() const;
};

/// None if no preset goes by that name.
std::optional<PalletEntry> pallet_preset(std::string_view name);

/// "euro, industrial, ...".
std::string pallet_preset_names();

/// Sizes or a preset, and then any of :height=, :deck=, :overhang=, :weight=, :payload=,
/// :stackable= and :name=. Sizes with no unit are in `usual`. Throws ValueError.
PalletEntry parse_pallet_flag(std::string_view text, std::optional<DecimalMark> mark,
                              std::optional<Unit> usual);

}  // namespace estiva::io
