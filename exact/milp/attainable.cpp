#include "exact/milp/attainable.hpp"

#include <algorithm>
#include <cmath>

namespace estiva::exact {
namespace {

/// A share of the largest figure in play: a hundred times the difference that SCIP takes for none.
constexpr double kMargin = 1e-7;
constexpr std::size_t kMostSums = 300'000;
/// One of its values is taken.
using Choice = std::vector<Int128>;

/// The least sum of the choices that is `target` or more, by meeting in the middle. If there are
/// too many sums to list, the least multiple of their common divisor.
Int128 least_sum_from(const std::vector<Choice>& choices, Int128 target) {
  Int128 step = 0;
  for (const Choice& choice : choices) {
    for (const Int128 value : choice) step = common_divisor(step, value < 0 ? -value : value);
  }
  if (step == 0 || target <= 0) return 0;
  std::array<std::vector<Int128>, 2> halves{{{0}, {0}}};
  for (const Choice& choice : choices) {
    std::vector<Int128>& half = halves[halves[0].size() <= halves[1].size() ? 0 : 1];
    if (half.size() * choice.size() > kMostSums) return divide_up(target, step) * step;
    std::vector<Int128> sums;
    for (const Int128 value : choice) {
      for (const Int128 sum : half) sums.push_back(sum + value);
    }
    std::ranges::sort(sums);
    sums.erase(std::unique(sums.begin(), sums.end()), sums.end());
    half = std::move(sums);
  }
  std::optional<Int128> least;
  for (const Int128 first : halves[0]) {
    const auto second = std::ranges::lower_bound(halves[1], target - first);
    if (second != halves[1].end())
      least = std::min(least.value_or(first + *second), first + *second);
  }
  return least.value_or(target);
}

}  // namespace

Money least_attainable_price(const Instance& instance, const Goal& goal, double bound) {
  const Rebates rebates(*instance.shipment);
  std::vector<Choice> choices;
  double scale = 1;
  for (std::size_t j = 0; j < instance.trucks.size(); ++j) {
    choices.push_back({0, instance.type_of(j).cost.ticks * rebates.parts()});
    scale = std::max({scale, std::abs(bound), instance.type_of(j).cost.approximate()});
  }
  if (goal.objective == Objective::unused_space) {
    for (const Piece& piece : instance.pieces) {
      Choice& choice = choices.emplace_back(goal.volume ? 1 : 0, 0);
      for (const TruckType& truck : instance.shipment->trucks) {
        if (stock_of(truck) > 0 && can_carry(truck, *piece.box, instance.shipment->rules))
          choice.push_back(-rebates.of(*piece.box, truck));
      }
    }
  }
  const double target =
      (bound - kMargin * scale) * static_cast<double>(Money::kOne * rebates.parts());
  // Each rebate is up to a part too large, so a plan's sum here may be that much under its price.
  const Int128 least = static_cast<Int128>(target) - std::ssize(instance.pieces) - 1;
  return {least_sum_from(choices, least) / rebates.parts()};
}

Volume most_attainable_volume(const Instance& instance, double bound) {
  std::vector<Choice> left;
  Volume all = 0;
  for (const Piece& piece : instance.pieces) {
    left.push_back({0, volume_of(piece.box->sides)});
    all += volume_of(piece.box->sides);
  }
  const double most = -bound * volume_unit(instance) + kMargin * static_cast<double>(all);
  return all - least_sum_from(left, all - static_cast<Volume>(std::ceil(most)));
}

}  // namespace estiva::exact
