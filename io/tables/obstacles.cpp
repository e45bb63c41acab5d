#include "io/tables/obstacles.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/words/errors/options.hpp"
#include "core/words/errors/values.hpp"
#include "io/contradictions.hpp"
#include "io/tables/truck_flag.hpp"
#include "io/tables/words.hpp"

namespace estiva::io {
namespace {

ExactLength length_of(const Numeral& numeral, Unit usual, std::optional<DecimalMark> mark) {
  const Unit unit = numeral.unit.empty() ? usual : typed_unit(numeral.unit);
  return exact_length(amount_of(plain_number(numeral.digits, mark), DecimalMark::point), unit);
}

}  // namespace

Cuboid ExactObstacle::in_unit(Unit unit, const Size& hold) const {
  constexpr Length kMost = limits::kSide * power_of_ten(kLengthPlaces);
  Cuboid place;
  for (const std::size_t axis : kAxes) {
    place.low[axis] = rounded_down(low[axis], unit);
    place.high[axis] = std::min(rounded_up(high[axis], unit), place.low[axis] + kMost);
  }
  require_within(place, hold);
  return place;
}

void add_obstacle(std::string_view text, Unit usual, std::optional<DecimalMark> mark,
                  std::vector<ExactObstacle>& obstacles) {
  const auto [before, after] = halves_of(text, '@');
  std::vector<Numeral> sizes = numerals_in_sizes(before);
  std::vector<Numeral> corner = numerals_in_sizes(after);
  if (sizes.empty() || corner.empty()) throw ValueError(errors::not_an_obstacle(text));
  if (std::ssize(obstacles) == limits::kObstacles)
    throw ValueError(errors::too_many_obstacles(limits::kObstacles));
  ExactObstacle obstacle;
  for (const std::size_t axis : kAxes) {
    // A unit on either side of the @ counts for both.
    if (sizes[axis].unit.empty()) sizes[axis].unit = corner[axis].unit;
    if (corner[axis].unit.empty()) corner[axis].unit = sizes[axis].unit;
    obstacle.low[axis] = length_of(corner[axis], usual, mark);
    obstacle.high[axis] = obstacle.low[axis] + length_of(sizes[axis], usual, mark);
    if (obstacle.low[axis] < ExactLength{} || obstacle.high[axis] <= obstacle.low[axis])
      throw ValueError(errors::obstacle_sizes(text));
  }
  obstacles.push_back(obstacle);
}

}  // namespace estiva::io
