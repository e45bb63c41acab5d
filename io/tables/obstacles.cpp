#include "io/tables/obstacles.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "core/text.hpp"
#include "core/words/input_language.hpp"
#include "io/contradictions.hpp"
#include "io/tables/words.hpp"
#include "io/values.hpp"

namespace estiva::io {
namespace {

ExactLength length_of(const Numeral& numeral, Unit usual, std::optional<DecimalMark> mark) {
  Unit unit = usual;
  if (!numeral.unit.empty()) {
    const std::optional<Unit> named = length_unit_named(numeral.unit);
    unit = named ? *named : parse_unit(numeral.unit);
  }
  if (is_ambiguous(numeral.digits) && !mark) {
    throw ValueError(
        worded("{} may have thousands or decimals. Write it with no mark for thousands, or pass "
               "--decimal point or --decimal comma.",
               "{} pode ter milhares ou decimais. Escreva sem separador de milhar, ou use "
               "--decimal point ou --decimal comma.",
               in_quotes(numeral.digits)));
  }
  return exact_length(
      amount_of(numeral.digits,
                mark_shown_by(numeral.digits).value_or(mark.value_or(DecimalMark::point))),
      unit);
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
  const std::size_t sign = std::min(text.find('@'), text.size());
  std::vector<Numeral> sizes = numerals_in_sizes(trimmed(text.substr(0, sign)));
  std::vector<Numeral> corner =
      numerals_in_sizes(trimmed(text.substr(std::min(sign + 1, text.size()))));
  if (sizes.empty() || corner.empty()) {
    throw ValueError(worded(
        "{} is not an obstacle. Give its length, width and height, then @, then its distances from "
        "the front wall, the left wall and the floor, as 40x245x60@0x0x200.",
        "{} não é um obstáculo. Informe comprimento, largura e altura, depois @, e as distâncias "
        "da parede frontal, da parede esquerda e do piso, como 40x245x60@0x0x200.",
        in_quotes(text)));
  }
  if (std::ssize(obstacles) == limits::kObstacles)
    throw ValueError(worded("has more than the limit of {} obstacles. Join some into one.",
                            "passa do limite de {} obstáculos. Junte alguns em um só.",
                            limits::kObstacles));
  ExactObstacle obstacle;
  for (const std::size_t axis : kAxes) {
    // A unit on either side of the @ counts for both.
    if (sizes[axis].unit.empty()) sizes[axis].unit = corner[axis].unit;
    if (corner[axis].unit.empty()) corner[axis].unit = sizes[axis].unit;
    obstacle.low[axis] = length_of(corner[axis], usual, mark);
    obstacle.high[axis] = obstacle.low[axis] + length_of(sizes[axis], usual, mark);
    if (obstacle.low[axis] < ExactLength{} || obstacle.high[axis] <= obstacle.low[axis])
      throw ValueError(worded("{} needs sizes above zero, and distances of zero or more.",
                              "{} precisa de medidas acima de zero, e distâncias de zero ou mais.",
                              in_quotes(text)));
  }
  obstacles.push_back(obstacle);
}

}  // namespace estiva::io
