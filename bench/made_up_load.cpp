#include "bench/made_up_load.hpp"

#include <cmath>

#include "heuristics/random.hpp"

namespace estiva::bench {

Shipment made_up_load(int count, double fill, std::uint64_t seed) {
  constexpr Length kCentimetre = 10'000;
  const Size hold{1360 * kCentimetre, 245 * kCentimetre, 270 * kCentimetre};
  Shipment shipment{.trucks = {{.name = "trailer", .hold = hold, .available = 1}}};
  heuristics::Random random(seed);
  const double side = std::cbrt(fill * static_cast<double>(volume_of(hold)) / count) / kCentimetre;
  for (int i = 0; i < count; ++i) {
    Box box{.id = std::to_string(i), .stop = 1 + random.below(4)};
    for (const std::size_t axis : kAxes) {
      const double stretch = axis == kX ? 1.44 : 1 / 1.2;
      box.sides[axis] = std::lround(side * stretch * (0.6 + 0.8 * random.fraction())) * kCentimetre;
    }
    shipment.boxes.push_back(box);
  }
  return shipment;
}

}  // namespace estiva::bench
