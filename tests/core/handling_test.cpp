// Doors and the rules of piles, as the checker, the bounds and the reasons for leaving a box see
// them.
#include <gmock/gmock.h>

#include "core/bounds/bounds.hpp"
#include "core/checker.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

TEST(Door, ABoxMayBeTurnedAfterItHasPassed) {
  Shipment shipment{.trucks = {truck("van", size_of(9, 4, 4))},
                    .boxes = {box("a", size_of(1, 3, 2))}};
  const Plan plan{.trucks = {{0, {put(shipment, 0, {})}}}};
  shipment.trucks[0].door = {units(1), units(2)};
  EXPECT_THAT(check_plan(shipment, plan), IsEmpty());
  shipment.boxes[0].turn = false;
  EXPECT_THAT(sentences(check_plan(shipment, plan)),
              ElementsAre(HasSubstr("does not pass the door of 1 x 2")));
}

TEST(Door, IsTheReasonForABoxThatOnlyItKeepsOut) {
  Shipment shipment{.trucks = {truck("van", size_of(9, 4, 4))},
                    .boxes = {box("a", size_of(1, 1, 4))}};
  shipment.trucks[0].door = {units(4), units(4) - 1};
  const Plan plan = planned(shipment);
  EXPECT_EQ(plan.left.at(0).reason.code, ReasonCode::larger_than_door);
  EXPECT_TRUE(summary_of(plan).optimal);
}

TEST(MaxLayers, CountsAnyChainOfBoxesThatRestOnEachOther) {
  Shipment shipment{.trucks = {truck("van", size_of(9, 1, 4))},
                    .boxes = {box("base", size_of(2, 1, 1)), box("b", size_of(2, 1, 1), 2)}};
  shipment.rules.support = {Share::kOne / 2};
  const Plan plan{.trucks = {{0,
                              {put(shipment, 0, {}), put(shipment, 1, size_of(1, 0, 1)),
                               put(shipment, 1, size_of(2, 0, 2))}}}};
  shipment.boxes[0].max_layers = 3;
  EXPECT_THAT(check_plan(shipment, plan), IsEmpty());
  shipment.boxes[0].max_layers = 2;
  EXPECT_THAT(sentences(check_plan(shipment, plan)),
              ElementsAre(HasSubstr("a pile of 3 boxes, over its max_layers of 2")));
}

TEST(MaxLayers, LowersTheRoofForTheBounds) {
  Shipment shipment{.trucks = {truck("van", size_of(2, 2, 9))},
                    .boxes = {box("a", size_of(1, 1, 1), 17)}};
  shipment.boxes[0].max_layers = 2;
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).least_freight(), Money::whole(3));
}

TEST(FloorOnly, IsAFaultOffTheFloor) {
  Shipment shipment{.trucks = {truck("van", size_of(1, 1, 2))},
                    .boxes = {box("a", size_of(1, 1, 1)), box("b", size_of(1, 1, 1))}};
  const Plan plan{.trucks = {{0, {put(shipment, 0, {}), put(shipment, 1, size_of(0, 0, 1))}}}};
  shipment.boxes[0].floor_only = true;
  EXPECT_THAT(check_plan(shipment, plan), IsEmpty());
  shipment.boxes[1].floor_only = true;
  EXPECT_THAT(sentences(check_plan(shipment, plan)),
              ElementsAre(HasSubstr(R"(("b") must stand on the floor)")));
}

TEST(FloorOnly, BoundsTheTrucksByTheirFloors) {
  Shipment shipment{.trucks = {truck("van", size_of(5, 2, 9))},
                    .boxes = {box("drum", size_of(2, 2, 1), 5), box("b", size_of(1, 1, 1), 9)}};
  shipment.boxes[0].floor_only = true;
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).least_freight(), Money::whole(3));
}

}  // namespace
}  // namespace estiva::testing
