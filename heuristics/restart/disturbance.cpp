#include "heuristics/restart/disturbance.hpp"

#include <algorithm>

#include "core/steps.hpp"
#include "heuristics/random.hpp"

namespace estiva::heuristics {
namespace {

std::vector<std::uint64_t> step_hashes(std::span<const Placement> boxes) {
  std::vector<std::uint64_t> hashes;
  for (const std::span<const Placement> step : steps_in(boxes)) {
    const Length front = std::ranges::min(step, {}, [](const Placement& it) {
                           return it.place.low[kX];
                         }).place.low[kX];
    std::uint64_t& sum = hashes.emplace_back();
    for (const auto& [row, place] : step) {
      std::uint64_t hash = row;
      for (const Point& corner : {place.low, place.high}) {
        for (const Length figure : {corner[kX] - front, corner[kY], corner[kZ]})
          hash = scrambled(hash + 1) + static_cast<std::uint64_t>(figure);
      }
      sum += scrambled(hash);
    }
  }
  std::ranges::sort(hashes);
  return hashes;
}

}  // namespace

EarlierList::EarlierList(std::span<const Placement> boxes, std::span<const Placement> aboard)
    : steps_(step_hashes(boxes)), aboard_(aboard) {}

Disturbance EarlierList::disturbance_by(std::span<const Placement> boxes) const {
  const std::vector<std::uint64_t> steps = step_hashes(boxes);
  std::vector<std::uint64_t> same;
  std::ranges::set_intersection(steps_, steps, std::back_inserter(same));
  const auto first_other =
      std::ranges::find_if(boxes, [&](const Placement& box) { return !aboard_.has(box); });
  return {
      aboard_.count_missing_from(boxes) + aboard_.count_missing_from({boxes.begin(), first_other}),
      2 * std::ssize(steps_) + std::ssize(steps) - 3 * std::ssize(same)};
}

}  // namespace estiva::heuristics
