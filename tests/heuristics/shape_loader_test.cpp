#include <gtest/gtest.h>

#include <random>
#include <utility>

#include "core/checker.hpp"
#include "heuristics/geometry/scans.hpp"
#include "heuristics/methods/value_correction.hpp"
#include "heuristics/model/to_plan.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

/// Many stops, each of which orders one or two each of a few out of twelve products.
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

Plan by_beam(const Shipment& shipment, std::int64_t iterations, double shape_window) {
  heuristics::Settings settings = settings_for(iterations);
  settings.algorithm = heuristics::Algorithm::beam;
  settings.parameters.tie_break_iterations = 0;
  settings.parameters.shape_window = shape_window;
  return heuristics::plan_shipment(shipment, settings).plan;
}

TEST(ShapeLoader, SavesTrucksOnARoundOfManySmallStops) {
  const Shipment shipment = round_of_shops(1, 150);
  EXPECT_LT(by_beam(shipment, 5000, 20).trucks.size(), by_beam(shipment, 5000, 0).trucks.size());
}

TEST(ShapeLoader, WaitsForTheFirstRoundsByStop) {
  const Shipment shipment = round_of_shops(1, 150);
  EXPECT_EQ(io::plan_json(shipment, by_beam(shipment, 1000, 20)),
            io::plan_json(shipment, by_beam(shipment, 1000, 0)));
}

/// A random shipment's rows, ordered by each of twelve stops, without the rules that bar shapes.
Shipment random_round(std::uint64_t seed) {
  Shipment shipment = random_shipment(seed);
  for (TruckType& type : shipment.trucks) type.axles.reset();
  const std::vector<Box> products = std::exchange(shipment.boxes, {});
  for (std::int64_t stop = 1; stop <= 12; ++stop) {
    for (Box row : products) {
      row.id += "-" + std::to_string(stop);
      row.stop = stop;
      row.quantity = std::min<std::int64_t>(row.quantity, 1 + stop % 3);
      row.group = {};
      shipment.boxes.push_back(std::move(row));
    }
  }
  return shipment;
}

TEST(ShapeLoaderProperty, EveryRoundPassesTheChecker) {
  const heuristics::Settings settings;
  std::size_t trucks = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Shipment shipment = random_round(seed);
    const heuristics::Problem problem(shipment);
    heuristics::SearchContext context(
        problem, settings.objective, settings.parameters, *heuristics::available_scans().front(),
        heuristics::Budget(settings.deadline, settings.cancelled), seed);
    heuristics::ValueCorrection correction(context, empty_solution(problem).left,
                                           heuristics::ValueCorrection::Way::by_shape);
    for (int round = 0; round < 2; ++round) {
      const Plan plan = to_plan(shipment, problem, correction.next_round());
      EXPECT_TRUE(check_plan(shipment, plan).empty()) << "seed " << seed;
      trucks += plan.trucks.size();
    }
  }
  EXPECT_GT(trucks, 500);
}

}  // namespace
}  // namespace estiva::testing
