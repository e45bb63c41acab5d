#pragma once

#include <array>

#include "heuristics/beam/general_blocks.hpp"
#include "heuristics/parameters.hpp"
#include "heuristics/random.hpp"

namespace estiva::heuristics {

/// How a rollout keeps to walls.
struct WallSettings {
  /// The score of a block falls at this rate, for each width of the hold by which it runs on past
  /// the wall that its stop's boxes could fill. So a stop does not end in a lane.
  double lane_cost = 5;
  /// Blocks that run on past their first box by more than this share of the reach come last.
  double depth = 0.6;
};

/// How a rollout chooses its spaces and general blocks. No one choice suits every load, so the
/// passes of a long search vary them. Most start from the parameter of the same name.
struct GreedySettings {
  BlockGeneration generation;
  double count_penalty = 0;
  int contact_power = 0;
  double contact_gap = 0;
  /// What a step along each axis adds to a space's distance from its corner of the hold.
  std::array<double, 3> distance_weights{};
  /// A block's score is divided by its height to this power.
  double flatness = 0;
  /// How strongly dense blocks are kept from the front wall, and from the door. The beam sets this
  /// where weight keeps boxes out.
  std::array<double, 2> density_aversion{};
  /// A general block is not put where `max_load` would then leave more than this share of the
  /// hold's height empty above it. The beam sets it too.
  double most_wasted_height = 1;
  /// Whether light boxes may be favoured everywhere, as no later truck has to take the heavy ones.
  bool may_prefer_light = false;
  /// The load keeps within so much of the hold, from the front wall and from the floor.
  Cell length = INT32_MAX;
  Cell height = INT32_MAX;
  /// A block that touches others of its kind scores this many times more, and one that starts a
  /// further piece of its kind this many times less.
  double cohesion = 1;
  /// Whether the beam may leave the rest of a stop behind, to make room for the next.
  bool may_skip = true;
  /// None unless long reaches are avoided.
  std::optional<WallSettings> walls;
  /// A block may have an open side if its stop has this many times the boxes left that a neighbour
  /// would take.
  double spare_for_open_sides = std::numeric_limits<double>::infinity();
  /// Whether only the finished load must be in balance.
  bool defers_balance = false;
};

/// The settings that the parameters give for a truck that is offered these lots.
GreedySettings greedy_settings_for(const Problem& problem, const Parameters& parameters,
                                   std::span<const Lot> offer);

/// The same for one truck of many. Of assorted boxes for one stop, the small ones are saved for the
/// later trucks, which have less to choose from.
GreedySettings greedy_settings_for_fleet(const Problem& problem, const Parameters& parameters,
                                         std::span<const Lot> offer);

/// Making general blocks would take most of a narrow beam's time, so it gets no more than this.
std::size_t general_blocks_for(double rollouts);

/// Changed a little at random, for a whole pass.
GreedySettings perturbed(GreedySettings greedy, Random& random);

/// Changed much more, for a pass that can only add to a load already found. The general blocks stay
/// the same.
GreedySettings strongly_perturbed(GreedySettings greedy, Random& random);

}  // namespace estiva::heuristics
