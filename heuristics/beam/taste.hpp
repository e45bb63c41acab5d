#pragma once

#include <array>

#include "heuristics/beam/bundles.hpp"
#include "heuristics/parameters.hpp"
#include "heuristics/random.hpp"

namespace estiva::heuristics {

/// How the greedy finish chooses its spaces and bundles. No one taste suits every load, so the
/// passes of a long search vary it.
struct Taste {
  Bundling bundling;
  double count_penalty = 0;
  int contact_power = 0;
  double contact_gap = 0;
  double level_bonus = 0;
  /// What a step along each axis adds to a space's distance from its corner of the hold.
  std::array<double, 3> distance_weights{};
  /// How much dense bundles are shunned at the front wall, and at the door. The beam sets it where
  /// weight keeps boxes out.
  std::array<double, 2> density_aversion{};
  /// A bundle is not put where `max_load` would then leave more than this share of the hold's
  /// height empty above it. The beam sets it too.
  double most_wasted_height = 1;
  /// Whether light boxes may be favoured everywhere, as no later truck has to take the heavy ones.
  bool may_skim = false;
};

/// The parameters' own, for a truck that is offered these lots.
Taste usual_taste(const Problem& problem, const Parameters& parameters, std::span<const Lot> offer);

/// A little, for a whole pass.
Taste varied(Taste taste, Random& random);

/// By much more, for a pass that can only add to a load already found. The bundles stay the same.
Taste strayed(Taste taste, Random& random);

}  // namespace estiva::heuristics
