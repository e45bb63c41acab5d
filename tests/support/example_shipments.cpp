#include "tests/support/example_shipments.hpp"

#include <cmath>

#include <random>

#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {

Shipment too_many_cartons(std::int64_t stops, Share support) {
  Shipment shipment{.rules = {.support = support}, .trucks = {truck("van", size_of(120, 47, 44))}};
  shipment.trucks[0].available = 1;
  for (std::int64_t i = 0; i < 8; ++i) {
    shipment.boxes.push_back(box(std::to_string(i),
                                 size_of(11 + i * 7 % 13, 9 + i * 5 % 7, 7 + i * 3 % 8), 16,
                                 1 + i % stops));
  }
  return shipment;
}

Shipment round_of_shops(std::uint64_t seed, std::int64_t stops) {
  std::mt19937_64 random(seed);
  const auto up_to = [&](std::int64_t most) {
    return 1 + static_cast<std::int64_t>(random() % static_cast<std::uint64_t>(most));
  };
  std::vector<Size> products(12);
  for (Size& sides : products) {
    for (Length& side : sides) side = units(8 + up_to(22));
  }
  Shipment shipment{.trucks = {truck("van", size_of(130, 50, 50))}};
  for (std::int64_t stop = 1; stop <= stops; ++stop) {
    for (std::size_t product = 0; product < products.size(); ++product) {
      if (up_to(4) > 1) continue;
      shipment.boxes.push_back(box(std::to_string(stop) + "-" + std::to_string(product),
                                   products[product], up_to(2), stop));
    }
  }
  return shipment;
}

Shipment carton_round(std::int64_t stops, double fill) {
  constexpr int kRowsAStop = 3;
  heuristics::Random random(1);
  Shipment shipment{.trucks = {truck("rigid", size_of(750, 245, 260))}};
  shipment.trucks[0].payload = Weight::whole(12'000);
  const double a_row = fill * static_cast<double>(volume_of(shipment.trucks[0].hold)) /
                       static_cast<double>(kRowsAStop * stops);
  for (std::int64_t row = 0; row < kRowsAStop * stops; ++row) {
    const std::int64_t length = 40 + random.below(20);
    const std::int64_t width = 28 + random.below(12);
    const Size sides = size_of(length, width, 24 + random.below(18));
    Box& added = shipment.boxes.emplace_back(
        box("carton " + std::to_string(row), sides,
            static_cast<std::int64_t>(a_row / static_cast<double>(volume_of(sides))),
            1 + row / kRowsAStop));
    added.weight = Weight::whole(row % kRowsAStop == 0 ? 22 : 4);
  }
  return shipment;
}

Shipment cartons_filling(double share, std::uint64_t seed) {
  Shipment shipment{.unit = Unit::mm, .trucks = {truck("rigid", size_of(5000, 2400, 2200), 100)}};
  shipment.rules.safe = shipment.rules.clients_apart = true;
  shipment.rules.margin = units(4);
  set_clearance(shipment.trucks[0], size_of(50, 20, 150));
  heuristics::Random random(seed);
  double room = share * static_cast<double>(volume_of(shipment.trucks[0].hold));
  for (int i = 0; room > 0; ++i) {
    const Size sides =
        size_of(320 + random.below(180), 200 + random.below(120), 150 + random.below(130));
    const auto volume = static_cast<double>(volume_of(sides));
    const std::int64_t quantity = std::min<std::int64_t>(std::int64_t{6} * (1 + random.below(14)),
                                                         1 + std::llround(room / volume));
    Box& row = shipment.boxes.emplace_back(box(std::to_string(i), sides, quantity, 1 + i % 2));
    row.client = "client " + std::to_string(i % 4);
    row.weight = Weight::whole(3 + random.below(6));
    row.max_load = row.weight * (9 + random.below(10));
    room -= volume * static_cast<double>(quantity);
  }
  return shipment;
}

}  // namespace estiva::testing
