#include "core/steps.hpp"

#include <boost/container_hash/hash.hpp>
#include <unordered_set>

namespace estiva {
namespace {

using Corners = std::unordered_set<Point, boost::hash<Point>>;

/// For places of one size.
bool are_neighbours(const Cuboid& a, const Cuboid& b) {
  int same = 0;
  bool touch = false;
  for (const std::size_t axis : kAxes) {
    same += a.low[axis] == b.low[axis] ? 1 : 0;
    touch |= a.low[axis] == b.high[axis] || a.high[axis] == b.low[axis];
  }
  return same == 2 && touch;
}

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
    // In a regular block a box lies by the last, or by the first of the last line or plane.
    std::array starts{first, first};
    Corners corners;
    auto noted = first;
    auto next = first + 1;
    for (; next != boxes.end() && next->box == first->box &&
           next->place.size() == first->place.size();
         ++next) {
      if (are_neighbours(next->place, (next - 1)->place)) continue;
      if (are_neighbours(next->place, starts[0]->place)) {
        starts[0] = next;
        continue;
      }
      if (!are_neighbours(next->place, starts[1]->place)) {
        for (; noted != next; ++noted) corners.insert(noted->place.low);
        if (!has_neighbour(next->place, corners)) break;
      }
      starts = {next, next};
    }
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
