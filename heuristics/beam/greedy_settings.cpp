// Ablation: without the settings for assorted boxes, or without building by levels, 16 cases of
// mixed pallets take 144 pallets for 142.
#include "heuristics/beam/greedy_settings.hpp"

#include <algorithm>
#include <cmath>

namespace estiva::heuristics {

namespace {

bool has_many_copies(const Parameters& parameters, std::span<const Lot> lots) {
  double boxes = 0;
  for (const Lot& lot : lots) boxes += lot.count;
  return boxes >= parameters.many_copies * static_cast<double>(lots.size());
}

bool is_loaded_by_walls(const Problem& problem, std::span<const Lot> lots) {
  return problem.avoids(HazardKind::reach) ||
         problem.kind(lots.front().kind).rank != problem.kind(lots.back().kind).rank;
}

}  // namespace

GreedySettings greedy_settings_for(const Problem& problem, const Parameters& parameters,
                                   std::span<const Lot> offer) {
  const bool is_by_walls = is_loaded_by_walls(problem, offer);
  // With many copies of each kind, plain blocks are enough, and loose joins only add waste.
  GreedySettings greedy{
      {static_cast<std::size_t>(parameters.general_blocks),
       has_many_copies(parameters, offer) ? 1 : parameters.block_fill},
      parameters.count_penalty,
      parameters.contact_power,
      parameters.contact_gap,
      {is_by_walls ? parameters.depth_weight : 1, 1, is_by_walls ? parameters.height_weight : 1}};
  if (problem.needs_support) {
    // Boxes on tops of uneven size leave wider gaps, and a close fit says less about what follows.
    greedy.count_penalty = 0;
    greedy.contact_power = parameters.supported_contact_power;
    greedy.contact_gap = parameters.supported_contact_gap;
    // Going up level by level leaves wider tops, and most of all in a hold as tall as a pallet's.
    const Cells& hold = problem.holds.front().size;
    if (!is_by_walls) greedy.distance_weights[kZ] = hold[kZ] > hold[kX] ? 30 : 4;
  }
  if (problem.avoids(HazardKind::reach)) {
    // With a far longer reach, deeper blocks would still leave the end of a stop ragged.
    greedy.generation.most_depth = std::min(problem.reach, problem.holds.front().size[kY]);
    greedy.walls.emplace();
  }
  return greedy;
}

GreedySettings greedy_settings_for_fleet(const Problem& problem, const Parameters& parameters,
                                         std::span<const Lot> offer) {
  GreedySettings greedy = greedy_settings_for(problem, parameters, offer);
  if (!problem.needs_support || has_many_copies(parameters, offer) ||
      is_loaded_by_walls(problem, offer))
    return greedy;
  greedy.count_penalty = 2.25 * parameters.count_penalty;
  greedy.contact_gap *= 0.75;
  greedy.flatness = 0.2;
  // Joined blocks with gaps leave ragged tops, and there are boxes enough for tight ones.
  greedy.generation.least_fill = (3 + greedy.generation.least_fill) / 4;
  return greedy;
}

std::size_t general_blocks_for(double rollouts) {
  return static_cast<std::size_t>(700 * std::sqrt(1 + rollouts / 20));
}

GreedySettings perturbed(GreedySettings greedy, Random& random) {
  const auto factor = [&] { return 0.6 + 0.9 * random.fraction(); };
  greedy.count_penalty *= factor();
  greedy.contact_gap *= factor();
  for (double& weight : greedy.distance_weights) weight *= factor();
  return greedy;
}

GreedySettings strongly_perturbed(GreedySettings greedy, Random& random) {
  const auto factor = [&] { return std::exp(0.8 * (2 * random.fraction() - 1)); };
  greedy.contact_power = static_cast<int>(std::lround(greedy.contact_power * factor()));
  greedy.contact_gap *= factor();
  if (greedy.walls) {
    greedy.walls = {WallSettings{}.lane_cost * factor(), WallSettings{}.depth * factor()};
    greedy.contact_power = 1 + random.below(4);
    greedy.spare_for_open_sides *= factor();
  }
  for (double& weight : greedy.distance_weights) weight *= factor();
  return greedy;
}

}  // namespace estiva::heuristics
