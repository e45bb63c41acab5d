#include "heuristics/methods/value_correction.hpp"

#include <gtest/gtest.h>

#include <utility>

#include "heuristics/fleet/construction.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/example_shipments.hpp"
#include "tests/support/random_shipment.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using heuristics::ShapeLoader;
using heuristics::ValueCorrection;

std::size_t trucks_after(const Shipment& shipment, int rounds, double correction_rate) {
  heuristics::Settings settings;
  settings.parameters.correction_rate = correction_rate;
  Search search(shipment, settings);
  ValueCorrection method(search.context, search.incumbent, {});
  search.run(method, rounds);
  EXPECT_TRUE(search.passes_the_checker());
  return search.trucks();
}

TEST(ValueCorrection, LearnsToLoadTheAwkwardBoxesEarly) {
  // Twos fill a truck exactly, but a seven can share one only with a two.
  const Shipment shipment{
      .rules = {.lifo = false},
      .trucks = {truck("van", size_of(10, 1, 1))},
      .boxes = {box("seven", size_of(7, 1, 1), 10), box("two", size_of(2, 1, 1), 10, 2)}};
  EXPECT_GT(trucks_after(shipment, 30, 0), 10U);
  EXPECT_EQ(trucks_after(shipment, 30, heuristics::Parameters{}.correction_rate), 10U);
}

TEST(ValueCorrection, ByShapeWaitsForTheFirstRoundsByStopAndThenSavesTrucks) {
  Search search(round_of_shops(1, 150));
  ASSERT_TRUE(ShapeLoader::suits(search.context, search.incumbent.cargo()));
  ValueCorrection by_stop(search.context, search.incumbent, {});
  ValueCorrection by_shape(search.context, search.incumbent, {.by_shape_after = &by_stop});
  search.run(by_stop, heuristics::thresholds::kRoundsBeforeShapes - 1);
  EXPECT_EQ(by_shape.suitability(), 0);
  search.run(by_stop, 2);
  const std::size_t before = search.trucks();
  search.run(by_shape, 7);
  EXPECT_LT(search.trucks(), before);
  EXPECT_TRUE(search.passes_the_checker());
}

TEST(ShapeLoader, DoesNotSuitAFewStops) {
  Search search(too_many_cartons(4));
  EXPECT_FALSE(ShapeLoader::suits(search.context, search.incumbent.cargo()));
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

TEST(ShapeLoaderProperty, EveryLoadPassesTheChecker) {
  std::size_t trucks = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Search search(random_round(seed));
    heuristics::SearchContext& context = search.context;
    ShapeLoader loader(context);
    heuristics::Solution solution = empty_solution(search.problem);
    const auto by_shape = [&](std::size_t type, const std::vector<heuristics::Lot>& offer) {
      return loader.load(type, offer, context.volumes,
                         greedy_settings_for(search.problem, context.parameters, offer), 6);
    };
    load_more_trucks(context, solution, by_shape, nullptr);
    EXPECT_TRUE(search.passes_the_checker(solution)) << "seed " << seed;
    trucks += solution.loads.size();
  }
  EXPECT_GT(trucks, 250);
}

}  // namespace
}  // namespace estiva::testing
