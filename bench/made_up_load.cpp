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

Shipment made_up_lane(int orders, int days, std::uint64_t seed) {
  const auto size_of = [](Length x, Length y, Length z) {
    return Size{x * 10'000, y * 10'000, z * 10'000};
  };
  Shipment lane{
      .unit = Unit::mm,
      .trucks = {
          {.name = "trailer", .hold = size_of(14'400, 2440, 2400), .cost = Money::whole(100)},
          {.name = "rigid", .hold = size_of(8100, 2400, 2300), .cost = Money::whole(62)}}};
  lane.rules.safe = lane.rules.clients_apart = true;
  lane.rules.margin = size_of(4, 0, 0)[kX];
  heuristics::Random random(seed);
  for (int order = 0; order < orders; ++order) {
    Box line{.stop = 1 + random.below(3)};
    line.group = line.client = std::to_string(order);
    line.window.ready = random.below(days);
    line.window.due = line.window.ready + random.below(3);
    for (int lines = 5 + random.below(8); lines > 0; --lines) {
      line.id = std::to_string(lane.boxes.size());
      line.sides =
          size_of(300 + random.below(200), 200 + random.below(120), 150 + random.below(130));
      line.quantity = std::int64_t{6} * (1 + random.below(18));
      line.weight = Weight::whole(3 + random.below(6));
      line.max_load = line.weight * (9 + random.below(10));
      lane.boxes.push_back(line);
    }
  }
  return lane;
}

}  // namespace estiva::bench
