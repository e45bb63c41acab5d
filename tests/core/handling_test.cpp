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

}  // namespace
}  // namespace estiva::testing
