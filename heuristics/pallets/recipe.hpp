// One way of building a shipment's pallets, with its trucks in mind.
#pragma once

#include <optional>

#include "core/admission.hpp"
#include "heuristics/pallets/picking.hpp"

namespace estiva::heuristics {

/// By default each pallet is as tall and as heavy as the tallest truck that may carry it allows.
struct Recipe {
  /// The type of truck to build for, where it may carry the box.
  std::optional<std::size_t> truck;
  /// So many pallets of a stackable type are to fit in a pile.
  Length tiers = 1;
  /// The remainders go only on the pallets that are to be on top of those piles.
  bool keeps_level = false;
  /// These two are of a whole pallet. They do not bind a box that breaks them by itself.
  Length most_height = INT64_MAX;
  Weight most_weight{INT64_MAX};
  /// Boxes with other dates or truck types share a pallet, which then has the limits of both.
  bool joins_restrictions = false;
  /// Boxes in no group share pallets with one of their client's groups, and then travel with it.
  bool joins_groups = false;
  /// Optional boxes share pallets with those that must go.
  bool joins_optional = false;
  /// The search takes pallets apart, to build their boxes on fewer. A repair does so at once.
  bool seeks_fewer = false;
  /// Other products may go on top of full pallets.
  bool tops_up = false;
  /// Boxes may be crushed to save so many pallets.
  std::int64_t saved_by_crushing = 0;
};

/// Sorts the lines into lists that may share pallets. Their boxes must be able to travel.
std::vector<PickList> pick_lists(const Shipment& shipment, const Admission& admission,
                                 std::span<const PickLine> lines, const Recipe& recipe);

}  // namespace estiva::heuristics
