#pragma once

#include <vector>

#include "heuristics/model/problem.hpp"
#include "heuristics/model/step.hpp"

namespace estiva::heuristics {

/// A valid load of one truck, and the steps that led to it.
struct Load {
  std::size_t type = 0;
  /// For the boxes aboard, and no others.
  Sequence steps;
  std::vector<Block> blocks;
  double volume = 0;
};

/// The boxes of the steps, a lot a kind, in the order of the kinds.
std::vector<Lot> lots_of(const Sequence& steps);

/// Adds `sign` times `change` to the lots. Both are in the order of the kinds, and stay so.
void add_lots(std::vector<Lot>& lots, const std::vector<Lot>& change, int sign = 1);

/// A step a lot, in their order.
Sequence steps_for(const std::vector<Lot>& lots, const PlacementPolicy& policy = {});

/// A step a block, in its orientation.
Sequence steps_for(const Problem& problem, std::span<const Block> blocks);

/// How many of the boxes are in groups.
int grouped_in(const Problem& problem, const std::vector<Lot>& lots);

int count_of(const std::vector<Lot>& lots);
double volume_of(const Problem& problem, const std::vector<Lot>& lots);
double coordinate_sum(const Load& load);

}  // namespace estiva::heuristics
