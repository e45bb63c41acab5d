// Each algorithm does well under each rule, and does not merely keep to it.
#include <gmock/gmock.h>

#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using heuristics::Algorithm;

struct EachAlgorithm : ::testing::TestWithParam<Algorithm> {
  /// The planner checks the plan itself.
  static Plan plan_for(const Shipment& shipment) {
    heuristics::Settings settings = settings_for(600);
    settings.algorithm = GetParam();
    return heuristics::plan_shipment(shipment, settings).plan;
  }

  static void expect_trucks(const Shipment& shipment, std::size_t trucks) {
    const Plan plan = plan_for(shipment);
    EXPECT_EQ(plan.trucks.size(), trucks);
    EXPECT_TRUE(plan.left.empty());
  }
};

TEST_P(EachAlgorithm, MovesALoadAlongTheHoldOffItsGrid) {
  Shipment shipment{.trucks = {truck("van", size_of(10, 1, 1))},
                    .boxes = {box("coil", size_of(1, 1, 1), 2)}};
  shipment.trucks[0].axles = axles(0, 55, 10, 45);
  shipment.boxes[0].weight = Weight::whole(50);
  const Plan plan = plan_for(shipment);
  ASSERT_EQ(plan.trucks.size(), 1U);
  EXPECT_EQ(plan.trucks[0].boxes.at(0).place.low[kX], 35'000);
}

TEST_P(EachAlgorithm, PutsTheHeavyBoxesWhereTheAxlesWantThem) {
  Shipment shipment{
      .trucks = {truck("van", size_of(12, 2, 2))},
      .boxes = {box("heavy", size_of(2, 2, 2), 3), box("light", size_of(1, 1, 1), 24)}};
  shipment.trucks[0].axles = axles(0, 95, 12, 240);
  shipment.boxes[0].weight = Weight::whole(100);
  shipment.boxes[1].weight = Weight::whole(1);
  expect_trucks(shipment, 1);
}

TEST_P(EachAlgorithm, PutsWeakBoxesOnTop) {
  Shipment shipment{
      .trucks = {truck("van", size_of(8, 4, 6))},
      .boxes = {box("weak", size_of(2, 2, 2), 16), box("strong", size_of(2, 2, 1), 16)}};
  for (Box& row : shipment.boxes) row.weight = Weight::whole(10);
  shipment.boxes[0].max_load = Weight::whole(10);
  expect_trucks(shipment, 1);
  shipment.boxes[0].max_load = Weight::whole(9);
  expect_trucks(shipment, 2);
}

TEST_P(EachAlgorithm, KeepsGroupsOfCartonsWhole) {
  Shipment shipment{.trucks = {truck("van", size_of(10, 4, 4))}};
  for (std::int64_t order = 0; order < 6; ++order) {
    for (const Size& sides : {size_of(2, 2, 2), size_of(1, 2, 2)}) {
      Box& row = shipment.boxes.emplace_back(box(std::to_string(shipment.boxes.size()), sides, 4));
      row.group = std::to_string(order);
    }
  }
  expect_trucks(shipment, 2);
}

TEST_P(EachAlgorithm, MergesOnlyTheOrdersThatShareADay) {
  Shipment shipment{.trucks = {truck("van", size_of(4, 1, 1))}};
  for (const Window window : {Window{1, 9}, Window{1, 1}, Window{5, 9}, Window{1, 5}}) {
    shipment.boxes.emplace_back(box(std::to_string(shipment.boxes.size()), size_of(2, 1, 1)))
        .window = window;
  }
  expect_trucks(shipment, 2);
  shipment.boxes[0].window = {9, 9};
  shipment.boxes[3].window = {3, 3};
  expect_trucks(shipment, 3);
}

TEST_P(EachAlgorithm, LeavesAGroupThatFitsNoTruckAndLoadsTheRest) {
  Shipment shipment{.trucks = {truck("van", size_of(5, 5, 1))},
                    .boxes = {box("slab", size_of(3, 3, 1), 2), box("tile", size_of(1, 1, 1), 30)}};
  shipment.boxes[0].group = "pair";
  const Plan plan = plan_for(shipment);
  ASSERT_EQ(plan.left.size(), 1U);
  EXPECT_EQ(words_for(plan.left[0].reason),
            "no room was found for its whole group \"pair\" in one truck");
  EXPECT_EQ(plan.trucks.size(), 2U);
}

TEST_P(EachAlgorithm, PaysForAHighDoorOnlyWhereABoxNeedsIt) {
  Shipment shipment{
      .trucks = {truck("low door", size_of(4, 2, 4), 2), truck("open", size_of(4, 2, 4), 3)},
      .boxes = {box("tall", size_of(2, 2, 4)), box("low", size_of(2, 2, 2), 6)}};
  shipment.trucks[0].door = {units(2), units(3)};
  const Summary summary = summary_of(plan_for(shipment));
  EXPECT_EQ(summary.cost, Money::whole(5));
  EXPECT_TRUE(summary.optimal);
}

TEST_P(EachAlgorithm, PutsBoxesOfFewLayersOnTop) {
  Shipment shipment{
      .trucks = {truck("van", size_of(8, 4, 6))},
      .boxes = {box("weak", size_of(2, 2, 2), 16), box("strong", size_of(2, 2, 1), 16)}};
  shipment.boxes[0].max_layers = 2;
  expect_trucks(shipment, 1);
  shipment.boxes[1].max_layers = 2;
  expect_trucks(shipment, 2);
}

TEST_P(EachAlgorithm, LeavesTheFloorToTheBoxesThatNeedIt) {
  Shipment shipment{
      .trucks = {truck("van", size_of(8, 4, 5))},
      .boxes = {box("drum", size_of(2, 2, 1), 8), box("crate", size_of(2, 2, 2), 16)}};
  shipment.boxes[0].floor_only = true;
  expect_trucks(shipment, 1);
}

INSTANTIATE_TEST_SUITE_P(Search, EachAlgorithm,
                         ::testing::Values(Algorithm::automatic, Algorithm::tabu, Algorithm::beam));

}  // namespace
}  // namespace estiva::testing
