// The ways in which one line's counts can be read, and the rules that choose among them.
#pragma once

#include "io/tables/line_reader.hpp"

namespace estiva::io {

/// A cell, and what turns it into boxes.
struct Reading {
  Field field = Field::quantity;
  double value = 0;
  double factor = 1;

  [[nodiscard]] double boxes() const;
  [[nodiscard]] Reading times(double more) const { return {field, value, factor * more}; }
};

/// A line's counts by what they count, and its product's factors, which are zero if not known.
struct LineCounts {
  std::optional<Reading> plain;
  std::optional<Reading> cartons;
  std::optional<Reading> pallets;
  std::optional<Reading> units;
  /// A quantity in kilograms, litres or the like.
  std::optional<Reading> measure;
  /// How many packages the row numbers, as in "12" or "1-40", and whether those are pallets.
  std::optional<Reading> numbered;
  bool numbers_pallets = false;
  double units_per_box = 0;
  double boxes_per_pallet = 0;
  Bulk bulk;
  /// The headers of the sizes or the weight say that they are a carton's.
  bool is_said_to_be_carton = false;
  /// The table gives factors, or is joined to a catalogue of cartons, but this product has none.
  bool lacks_factor = false;
  /// The table as a whole suggests that its plain quantities are in units.
  bool may_be_in_units = false;

  /// Every number of boxes that the line could mean.
  [[nodiscard]] std::vector<Reading> readings() const;
};

/// The likeliest reading, and what speaks against it.
struct Verdict {
  enum class Doubt : std::uint8_t {
    none,
    which_column,
    boxes_or_units,
    pallets_or_boxes,
    no_pallet_factor,
    no_unit_factor,
    not_a_count
  };

  Reading reading;
  Doubt doubt = Doubt::none;
  /// Another column that counts differently.
  std::optional<Field> other;
};

/// By the sizes alone. The line must have some count.
Verdict verdict_on(const LineCounts& counts);

}  // namespace estiva::io
