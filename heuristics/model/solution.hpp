#pragma once

#include <compare>
#include <vector>

#include "core/objective.hpp"
#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// Valid loads within the stock of trucks, and the boxes that are in none of them.
struct Solution {
  std::vector<Load> loads;
  /// One lot for each kind that has boxes left.
  std::vector<Lot> left;
};

/// What plans are ranked by, in order. Lower is better.
struct Score {
  Volume left = 0;
  Money price;
  Volume holds = 0;
  std::int64_t stops = 0;
  double coordinates = 0;

  friend auto operator<=>(const Score&, const Score&) = default;
};

/// What the load adds to the freight: its truck, and the stops that no fixed box has paid for.
Money freight_of(const Problem& problem, const Load& load);

Score score_of(const Problem& problem, Objective objective, const Solution& solution);

Mix mix_of(const Problem& problem, const std::vector<Load>& loads);

/// The trucks of each type that the loads leave unused.
Mix spare_stock(const Problem& problem, const std::vector<Load>& loads);

/// The stops of the load's own boxes, ascending and each once.
std::vector<int> stops_of(const Problem& problem, const Load& load);

/// No truck used, and every box left.
Solution empty_solution(const Problem& problem);

}  // namespace estiva::heuristics
