#include "core/steps.hpp"

#include <boost/container_hash/hash.hpp>
#include <unordered_set>

namespace estiva {
namespace {

using Corners = std::unordered_set<Point, boost::hash<Point>>;

bool has_neighbour(const Cuboid& place, const Corners& corners) {
  for (const std::size_t axis : {kY, kZ, kX}) {
    for (const int way : {-1, 1}) {
      Point beside = place.low;
      beside[axis] += way * place.size()[axis];
      if (corners.contains(beside)) return true;
    }
  }
  return false;
}

}  // namespace

std::vector<std::span<const Placement>> steps_in(std::span<const Placement> boxes) {
  std::vector<std::span<const Placement>> steps;
  for (auto first = boxes.begin(); first != boxes.end();) {
    Corners corners{first->place.low};
    auto next = first + 1;
    for (; next != boxes.end() && next->box == first->box &&
           next->place.size() == first->place.size() && has_neighbour(next->place, corners);
         ++next)
      corners.insert(next->place.low);
    steps.emplace_back(first, next);
    first = next;
  }
  return steps;
}

std::vector<std::size_t> step_numbers(const TruckLoad& load) {
  std::vector<std::size_t> numbers;
  std::size_t number = 0;
  for (const std::span<const Placement> step : steps_in(load.boxes))
    numbers.insert(numbers.end(), step.size(), ++number);
  return numbers;
}

std::int64_t count_steps(const TruckLoad& load) {
  return std::ssize(steps_in(load.boxes));
}

std::int64_t count_steps(const Plan& plan) {
  std::int64_t steps = 0;
  for (const TruckLoad& load : plan.trucks) steps += count_steps(load);
  return steps;
}

}  // namespace estiva
