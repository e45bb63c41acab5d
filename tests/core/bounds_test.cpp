#include "core/bounds/bounds.hpp"

#include <gtest/gtest.h>

#include "core/bounds/pallet.hpp"
#include "core/limits.hpp"
#include "tests/support/brute_force.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

std::optional<Money> least_freight(const Shipment& shipment) {
  return Bounds(shipment, shipment.trucks, Objective::freight).least_freight();
}

Shipment in_cubes(std::vector<Box> boxes) {
  return {.trucks = {truck("cube", size_of(10, 10, 10))}, .boxes = std::move(boxes)};
}

TEST(Bounds, Volume) {
  EXPECT_EQ(least_freight(in_cubes({box("a", size_of(1, 1, 1), 2001)})), Money::whole(3));
}

TEST(Bounds, MarginAndClearance) {
  Shipment shipment = in_cubes({box("a", size_of(1, 1, 1), 1000)});
  shipment.trucks[0].door = Door{units(1), units(1)};
  shipment.rules.margin = units(1);
  EXPECT_EQ(least_freight(shipment), Money::whole(4));
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).argument(), Argument::volume);
  set_clearance(shipment.trucks[0], size_of(1, 1, 0));
  EXPECT_EQ(least_freight(shipment), Money::whole(7));
}

TEST(Bounds, EachRowAndEachPalletNeedsAStep) {
  Shipment shipment = in_cubes(
      {box("a", size_of(1, 1, 1), 1001), box("b", size_of(1, 1, 1)), box("c", size_of(1, 1, 1))});
  shipment.rules.max_steps = 1;
  EXPECT_EQ(least_freight(shipment), Money::whole(4));
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).forced_by(), Argument::steps);
  // These three share two pallets.
  shipment.pallets = {pallet("p", size_of(1, 1, 2))};
  shipment.boxes[0].quantity = 1;
  for (Box& row : shipment.boxes) row.pallet = "p";
  EXPECT_EQ(least_freight(shipment), Money::whole(2));
}

/// Sand of these volumes, for cubes of 1,000 at a freight of 10 and halves of them at 7.
Shipment in_whole_groups(const std::vector<std::pair<std::int64_t, Window>>& groups) {
  Shipment shipment{
      .trucks = {truck("cube", size_of(10, 10, 10), 10), truck("half", size_of(5, 10, 10), 7)}};
  for (const auto& [volume, window] : groups) {
    Box& row = shipment.boxes.emplace_back(
        box(std::to_string(shipment.boxes.size()), size_of(1, 1, 1), volume));
    row.group = row.id;
    row.window = window;
  }
  return shipment;
}

TEST(Bounds, WholeGroupsWithTheirDatesAndStops) {
  // The first can wait for the second, which leaves no room for it. Nor can it join the third.
  Shipment shipment = in_whole_groups({{300, {1, 2}}, {800, {2, 3}}, {300, {3, 4}}});
  EXPECT_EQ(least_freight(shipment), Money::whole(24));
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).argument(), Argument::groups);
  shipment.boxes[0].window.due = 3;
  EXPECT_EQ(least_freight(shipment), Money::whole(20));
  shipment.boxes[0].stop = 2;
  for (TruckType& type : shipment.trucks) type.stop_cost = Money::whole(1);
  EXPECT_EQ(least_freight(shipment), Money::whole(21));
}

TEST(Bounds, TooManyGroupsToPartitionStillGetATrueBound) {
  const Shipment shipment =
      in_whole_groups(std::vector<std::pair<std::int64_t, Window>>(40, {250, {}}));
  EXPECT_EQ(least_freight(shipment), Money::whole(100));
}

TEST(Bounds, Weight) {
  Shipment shipment = in_cubes({box("a", size_of(1, 1, 1), 7)});
  shipment.boxes[0].weight = Weight::whole(4);
  shipment.trucks[0].payload = Weight::whole(11);
  EXPECT_EQ(least_freight(shipment), Money::whole(4));
}

TEST(Bounds, BoxesOverAThirdGoTwoToARow) {
  const Shipment shipment = in_cubes({box("a", size_of(4, 4, 4), 9), box("b", size_of(5, 4, 4), 8),
                                      box("c", size_of(1, 1, 1), 10)});
  EXPECT_EQ(least_freight(shipment), Money::whole(3));
}

TEST(Bounds, BoxesThatCannotShareATruck) {
  Shipment shipment = in_cubes(
      {box("a", size_of(8, 8, 3)), box("b", size_of(3, 8, 8)), box("c", size_of(8, 3, 8))});
  for (Box& row : shipment.boxes) row.turn = false;
  EXPECT_EQ(least_freight(shipment), Money::whole(3));
}

TEST(Bounds, UnstackableBoxesNeedFloor) {
  Shipment shipment = in_cubes({box("a", size_of(5, 5, 1), 9)});
  shipment.boxes[0].stackable = false;
  EXPECT_EQ(least_freight(shipment), Money::whole(3));
}

TEST(Bounds, BarsWasteWhatAreaAloneDoesNotShow) {
  // The area would allow nine bars, but no tiling with them covers a square of six.
  EXPECT_EQ(bounds::most_by_bars({6, 6}, {4, 1}), 8);
  EXPECT_EQ(bounds::most_in_layer({12032, 2352}, {1200, 800}), 25);
  EXPECT_EQ(bounds::most_in_layer({13600, 2450}, {1200, 800}), 34);
  EXPECT_EQ(bounds::most_in_layer({10, 3}, {4, 4}), 0);
}

TEST(Bounds, FloorPlacesTimesTheHeightOfAPile) {
  Shipment shipment{.trucks = {truck("van", size_of(6, 6, 7))},
                    .boxes = {box("low", size_of(4, 1, 3), 16)}};
  const auto least = [&] {
    return Bounds(shipment, shipment.trucks, Objective::freight).least_price();
  };
  EXPECT_EQ(least(), Money::whole(1));
  shipment.boxes[0].quantity = 17;
  EXPECT_EQ(least(), Money::whole(2));
  shipment.boxes = {box("low", size_of(4, 1, 3), 8), box("high", size_of(1, 4, 4), 8)};
  EXPECT_EQ(least(), Money::whole(1));
  shipment.boxes[1].quantity = 9;
  EXPECT_EQ(least(), Money::whole(2));
}

TEST(Bounds, TheCheapestMixRespectsStockAndFit) {
  Shipment shipment{
      .trucks = {truck("large", size_of(4, 1, 1), 10), truck("small", size_of(1, 1, 1), 2)},
      .boxes = {box("a", size_of(1, 1, 1), 6)}};
  EXPECT_EQ(least_freight(shipment), Money::whole(12));
  shipment.trucks[1].available = 5;
  EXPECT_EQ(least_freight(shipment), Money::whole(14));
  shipment.boxes = {box("long", size_of(2, 1, 1), 3)};
  EXPECT_EQ(least_freight(shipment), Money::whole(20));
  shipment.trucks[0].available = 1;
  EXPECT_EQ(least_freight(shipment), std::nullopt);
}

TEST(Bounds, NothingOverflowsAtTheLimits) {
  const Size largest = size_of(limits::kSide, limits::kSide, limits::kSide);
  Shipment shipment{.trucks = {truck("vast", largest, limits::kCost)},
                    .boxes = {box("a", largest, limits::kBoxes)}};
  shipment.boxes[0].weight = Weight::whole(limits::kBoxWeight);
  shipment.trucks[0].payload = Weight::whole(limits::kPayload);
  EXPECT_EQ(least_freight(shipment), Money::whole(limits::kCost) * limits::kBoxes);
}

TEST(BoundsProperty, NoBoundBeatsBruteForce) {
  int met = 0;
  for (std::uint64_t seed = 0; seed < 450; ++seed) {
    Shipment shipment = tiny_shipment(seed);
    if (seed >= 300) add_crew_rules(seed, shipment);
    const Objective objective = seed % 3 == 0 ? Objective::unused_space : Objective::freight;
    const Bounds bounds(shipment, shipment.trucks, objective);
    const Optimum best = brute_force(shipment, objective);
    ASSERT_GE(bounds.most_volume(), best.volume) << "seed " << seed;
    if (best.volume < bounds.most_volume()) continue;
    ASSERT_LE(bounds.least_price(), best.price) << "seed " << seed;
    met += bounds.least_price() == best.price ? 1 : 0;
  }
  EXPECT_GT(met, 225);
}

}  // namespace
}  // namespace estiva::testing
