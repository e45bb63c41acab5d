// Borne weight, axles, groups, truck types and dates: as the checker, the bounds and the reasons
// for leaving a box see them.
#include <gmock/gmock.h>

#include "core/bounds/bounds.hpp"
#include "core/checker.hpp"
#include "core/truck_figures.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// A plank of 90 kg with a third on the left post and the rest on the right, which has a cap of its
/// own under it. The plank comes off first.
struct Posts : ::testing::Test {
  Shipment shipment{
      .trucks = {truck("van", size_of(10, 1, 5))},
      .boxes = {box("left", size_of(1, 1, 2), 1, 2), box("base", size_of(2, 1, 1), 1, 2),
                box("right", size_of(2, 1, 1), 1, 2), box("plank", size_of(3, 1, 1))}};
  Plan plan{.trucks = {{0,
                        {put(shipment, 0, size_of(0, 0, 0)), put(shipment, 1, size_of(1, 0, 0)),
                         put(shipment, 2, size_of(1, 0, 1)), put(shipment, 3, size_of(0, 0, 2))}}}};

  Posts() {
    shipment.boxes[2].weight = Weight::whole(10);
    shipment.boxes[3].weight = Weight::whole(90);
  }

  [[nodiscard]] std::vector<std::string> faults() const {
    std::vector<std::string> messages;
    for (const Fault& fault : check_plan(shipment, plan)) messages.push_back(words_for(fault));
    return messages;
  }
};

TEST_F(Posts, WeightIsSharedByAreaAndPassedDown) {
  shipment.boxes[0].max_load = Weight::whole(30);
  shipment.boxes[1].max_load = Weight::whole(70);
  EXPECT_THAT(faults(), IsEmpty());
  shipment.boxes[1].max_load = Weight{Weight::whole(70).ticks - 1000};
  EXPECT_THAT(faults(), ElementsAre(HasSubstr("box 2 (\"base\") bears 70 kg")));
}

TEST_F(Posts, AxlesFollowTheLeverRuleOnEachLeg) {
  shipment.trucks[0].axles = axles(-1, 100, 4, 100);
  const std::vector<Leg> legs = legs_of(shipment, plan.trucks[0]);
  ASSERT_EQ(legs.size(), 2U);
  EXPECT_DOUBLE_EQ(legs[0].front, 49);
  EXPECT_DOUBLE_EQ(legs[0].rear, 51);
  EXPECT_DOUBLE_EQ(legs[1].front, 4);
  EXPECT_EQ(centre_of_gravity(shipment, plan.trucks[0]), (Point{15'500, 5'000, 24'000}));
  shipment.trucks[0].axles = axles(-1, 49, 4, 50);
  EXPECT_THAT(faults(),
              ElementsAre(AllOf(HasSubstr("stop 1"), HasSubstr("rear axle takes 51 kg"))));
}

TEST_F(Posts, UnloadingACounterweightCanOverloadAnAxle) {
  plan.trucks[0].boxes[3] = put(shipment, 3, size_of(7, 0, 0));
  shipment.trucks[0].axles = axles(-1, 3, 4, 500);
  EXPECT_THAT(faults(),
              ElementsAre(AllOf(HasSubstr("stop 2"), HasSubstr("front axle takes 4 kg"))));
}

TEST_F(Posts, ATruckNeedsOneDayAndAnAllowedType) {
  shipment.boxes[0].window.ready = 100;
  shipment.boxes[3].window.due = 100;
  shipment.boxes[1].trucks = {"reefer", "van"};
  EXPECT_THAT(faults(), IsEmpty());
  shipment.boxes[3].window.due = 99;
  shipment.boxes[1].trucks = {"reefer"};
  EXPECT_THAT(faults(), ElementsAre(HasSubstr("is ready on 1970-04-11, but box 4"),
                                    HasSubstr("box 2 (\"base\") is not allowed")));
}

TEST_F(Posts, AGroupIsNeitherSplitNorPartLeft) {
  shipment.boxes[0].group = shipment.boxes[3].group = "order";
  EXPECT_THAT(faults(), IsEmpty());
  plan.trucks[0].boxes.pop_back();
  plan.left = {{3, 1}};
  EXPECT_THAT(faults(), ElementsAre("group \"order\": part is in truck 1, and part is left"));
  plan.left.clear();
  plan.trucks.push_back({0, {put(shipment, 3, {})}});
  EXPECT_THAT(faults(), ElementsAre(HasSubstr("part is in truck 2, and part is in truck 1")));
}

/// Three small boxes, which one dry van would take.
struct Three : ::testing::Test {
  Shipment shipment{
      .trucks = {truck("dry", size_of(10, 1, 1), 10), truck("reefer", size_of(10, 1, 1), 15)},
      .boxes = {box("a", size_of(2, 1, 1)), box("b", size_of(2, 1, 1)),
                box("c", size_of(2, 1, 1))}};

  void expect_bound(std::int64_t freight, std::optional<Argument> argument) const {
    const Bounds bounds(shipment, shipment.trucks, Objective::freight);
    EXPECT_EQ(to_text(bounds.least_price()), std::to_string(freight));
    EXPECT_EQ(bounds.forced_by(), argument);
  }

  [[nodiscard]] std::string reason() const {
    Plan nothing;
    list_left_boxes(shipment, nothing);
    return words_for(nothing.left.at(0).reason);
  }
};

TEST_F(Three, TheBoundNamesWhatForcesMoreThanVolume) {
  expect_bound(10, std::nullopt);
  shipment.boxes[0].trucks = {"reefer"};
  expect_bound(15, Argument::truck_types);
  shipment.boxes[0].window = {1, 2};
  shipment.boxes[1].window = {3, 4};
  expect_bound(25, Argument::dates);
}

TEST_F(Three, AxlesBoundTheWeight) {
  for (Box& row : shipment.boxes) row.weight = Weight::whole(60);
  for (TruckType& type : shipment.trucks) type.axles = axles(0, 50, 10, 50);
  expect_bound(30, Argument::weight);
}

TEST_F(Three, GroupsAreBoundedWhole) {
  for (Box& row : shipment.boxes) {
    row.quantity = 3;
    row.group = row.id;
  }
  expect_bound(30, Argument::groups);
}

TEST_F(Three, ABoxThatCannotTravelNamesItsRule) {
  shipment.boxes[0].trucks = {"reefer"};
  shipment.trucks[1].available = 0;
  EXPECT_EQ(reason(), "no truck of a type that it is allowed in is available");
  shipment.trucks[1].hold = size_of(1, 1, 1);
  EXPECT_THAT(reason(), HasSubstr("too large for every truck type that it is allowed in"));
  shipment.boxes[0].trucks = {"dry"};
  shipment.boxes[0].weight = Weight::whole(100);
  shipment.trucks[0].axles = axles(-10, 500, 10, 50);
  EXPECT_THAT(reason(), HasSubstr("overloads an axle of every truck"));
}

TEST_F(Three, AGroupThatCannotTravelNamesItsRule) {
  for (Box& row : shipment.boxes) row.group = "order";
  shipment.boxes[2].quantity = 4;
  EXPECT_EQ(reason(), "its group \"order\" has more volume than any truck that may carry it");
  shipment.boxes[0].trucks = {"dry"};
  shipment.boxes[1].trucks = {"reefer"};
  EXPECT_THAT(reason(), HasSubstr("no type of truck that may carry all its boxes"));
  shipment.boxes[1].window.ready = 5;
  shipment.boxes[2].window.due = 4;
  EXPECT_THAT(reason(), HasSubstr("has no day to leave on"));
  shipment.boxes[2].sides[kZ] = units(2);
  EXPECT_THAT(reason(), HasSubstr("cannot leave without \"c\" (taller than every truck)"));
}

}  // namespace
}  // namespace estiva::testing
