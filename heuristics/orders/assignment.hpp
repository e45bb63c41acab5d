// Which orders share which truck, by their volume, weight, conditions and price. No box is placed
// here.
#pragma once

#include <span>
#include <unordered_map>

#include "core/objective.hpp"
#include "heuristics/budget.hpp"
#include "heuristics/orders/order_list.hpp"
#include "heuristics/random.hpp"

namespace estiva::heuristics {

struct Trip {
  std::size_t type = 0;
  /// Into the orders.
  std::vector<std::size_t> orders;
  /// What it was reckoned at.
  double price = 0;
};

struct Assignment {
  std::vector<Trip> trips;
  std::vector<std::size_t> left;
};

/// What is known, or hoped, of the trucks' loads.
struct FitEstimate {
  /// Orders that fill no more of a hold are taken to fit.
  double fill = 0;
  /// By key_of(): whether they were found to fit, or not to.
  std::unordered_map<std::uint64_t, bool> tried;
  /// For a plan of one day. The types from `first_type` on stand for trucks of later days. Orders
  /// that are still to come may share such a truck, so its cargo bears only a part of its freight.
  struct Later {
    Day today = 0;
    std::size_t first_type = SIZE_MAX;
  } later;
};

/// For a type of truck, and the sum of its orders' keys.
constexpr std::uint64_t key_of(std::size_t type, std::uint64_t orders) {
  return orders + scrambled(~std::uint64_t{type});
}

/// Ruin and recreate under simulated annealing, on a few trucks' orders. It seeks the least volume
/// left, then the least freight, and then trucks that are likely to fit. `stock` counts the trucks
/// of the start too.
Assignment reassigned(const Problem& problem, std::span<const WholeOrder> orders,
                      const FitEstimate& estimate, const Assignment& start, const Mix& stock,
                      Random& random, Budget& budget);

}  // namespace estiva::heuristics
