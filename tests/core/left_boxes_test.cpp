// The reasons that a plan gives for its left boxes.
#include <gmock/gmock.h>

#include "core/truck_figures.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;

/// A van of ten places with one box aboard, and optional stock that is all left.
struct LeftReason : ::testing::Test {
  LeftReason() { stock().is_optional = true; }

  Box& stock() { return shipment.boxes[1]; }
  TruckType& van() { return shipment.trucks[0]; }

  [[nodiscard]] Plan plan(bool ran_out_of_time = false) const {
    Plan made{trucks};
    list_left_boxes(shipment, made, ran_out_of_time);
    return made;
  }
  [[nodiscard]] Reason reason(bool ran_out_of_time = false) const {
    const Plan made = plan(ran_out_of_time);
    return (made.left_optional.empty() ? made.left : made.left_optional).back().reason;
  }
  /// Its words must be there in both languages.
  [[nodiscard]] std::string kept_out_by(bool ran_out_of_time = false) const {
    const Reason it = reason(ran_out_of_time);
    EXPECT_EQ(it.code, ReasonCode::optional);
    EXPECT_THAT(words_for(it, Language::portuguese), HasSubstr("é opcional, e "));
    const std::string name = detail_or(it.details, "kept_out_by");
    EXPECT_EQ(words_for(it) == words_for(Reason{ReasonCode::optional}), name == "room");
    return name;
  }

  Shipment shipment{
      .trucks = {truck("van", size_of(10, 1, 1)), truck("lorry", size_of(10, 1, 1))},
      .boxes = {box("order", size_of(1, 1, 1)), box("stock", size_of(1, 1, 1), 6, 2)}};
  std::vector<TruckLoad> trucks{{0, {put(shipment, 0, {})}}};
};

TEST_F(LeftReason, OptionalBoxesAloneHireNoTruck) {
  trucks.clear();
  shipment.boxes[0].is_optional = true;
  EXPECT_EQ(kept_out_by(), "no_truck");
  EXPECT_THAT(optional_lines(shipment, plan()).at(1),
              HasSubstr("0 of 6 x \"stock\": it is optional, and no truck goes"));
}

TEST_F(LeftReason, AnOptionalBoxNamesTheFirstThingInItsWay) {
  EXPECT_EQ(kept_out_by(true), "time");
  EXPECT_EQ(kept_out_by(), "place");
  EXPECT_THAT(words_for(reason()), HasSubstr("90% of a hold is empty"));
  shipment.rules.safe = true;
  EXPECT_THAT(words_for(reason()), HasSubstr("no place without a hazard"));
  shipment.rules.max_steps = 1;
  EXPECT_EQ(kept_out_by(), "max_steps");
  stock().sides = size_of(10, 1, 1);
  EXPECT_EQ(kept_out_by(), "room");
  van().payload = stock().weight = shipment.boxes[0].weight = Weight::whole(5);
  EXPECT_EQ(kept_out_by(), "payload");
  van().stop_cost = Money::whole(1);
  EXPECT_EQ(kept_out_by(), "stop_cost");
  EXPECT_THAT(words_for(reason()), HasSubstr("stop 2"));
  van().max_stops = 1;
  EXPECT_EQ(kept_out_by(), "max_stops");
  shipment.boxes[0].window.due = 1;
  stock().window.ready = 2;
  EXPECT_EQ(kept_out_by(), "dates");
  stock().trucks = {"lorry"};
  EXPECT_EQ(kept_out_by(), "truck_type");
}

TEST_F(LeftReason, TheTruckThatComesNearestGivesTheReason) {
  shipment.boxes[0].quantity = 2;
  van().stop_cost = Money::whole(1);
  trucks.push_back({1, {put(shipment, 0, {})}});
  EXPECT_EQ(kept_out_by(), "place");
}

TEST_F(LeftReason, MaxStepsKeepsOutABoxOrAGroup) {
  stock().is_optional = false;
  shipment.rules.max_steps = 2;
  EXPECT_EQ(reason().code, ReasonCode::no_room);
  shipment.rules.max_steps = 1;
  EXPECT_EQ(words_for(reason()), "the trucks with room for it have reached the max_steps of 1");
  trucks.clear();
  stock().group = shipment.boxes[0].group = "g";
  EXPECT_THAT(words_for(reason()), HasSubstr("its group \"g\" takes at least 2 steps"));
}

TEST_F(LeftReason, TheMarginAndTheClearanceAreNamedOnlyWhereTheyKeepABoxOut) {
  shipment = {.trucks = {truck("van", size_of(10, 5, 5))}, .boxes = {box("a", size_of(10, 4, 4))}};
  trucks.clear();
  shipment.rules.margin = units(1);
  EXPECT_THAT(words_for(reason()), EndsWith("; it would fit without the margin"));
  set_clearance(van(), size_of(0, 0, 2));
  EXPECT_THAT(words_for(reason()), EndsWith("without the margin and the clearance"));
  shipment.rules.margin = 0;
  EXPECT_EQ(words_for(reason()), "taller than every truck; it would fit without the clearance");
  shipment.boxes[0].sides[kZ] = units(6);
  EXPECT_THAT(words_for(reason()), Not(HasSubstr("clearance")));
}

TEST_F(LeftReason, TheDoorAndAPalletsBoxesGoByStatedSizes) {
  shipment = {.rules = {.margin = units(1)},
              .trucks = {truck("van", size_of(5, 5, 4))},
              .boxes = {box("loose", size_of(4, 4, 4)), carton("small", size_of(1, 1, 1), 64)},
              .pallets = {pallet("p", size_of(4, 4, 4))}};
  van().door = Door{units(4), units(4)};
  shipment.boxes[1].group = "g";
  trucks.clear();
  const auto code_of = [&](std::size_t row) { return plan().left.at(row).reason.code; };
  EXPECT_THAT((std::array{code_of(0), code_of(1)}),
              ElementsAre(ReasonCode::no_room, ReasonCode::no_room_for_group));
  shipment.rules.margin += 1;
  EXPECT_THAT(words_for(reason()), HasSubstr("on its pallet"));
  EXPECT_THAT(words_for(reason()), EndsWith("without the margin"));
}

TEST(Fill, IsOfStatedSizesInTheWholeHold) {
  Shipment shipment{.rules = {.margin = units(1)},
                    .trucks = {truck("van", size_of(10, 4, 2), 80)},
                    .boxes = {box("a", size_of(5, 2, 1))}};
  set_clearance(shipment.trucks[0], size_of(1, 1, 1));
  const Plan plan{{{0, {{0, Cuboid::at({}, size_of(6, 3, 1))}}}}};
  EXPECT_DOUBLE_EQ(fill_of(shipment, plan.trucks[0]), 0.125);
  EXPECT_TRUE(required_volume(shipment, plan) == volume_of(size_of(5, 2, 1)));
  EXPECT_EQ(price_of(Objective::unused_space, shipment, plan), Money::whole(70));
}

}  // namespace
}  // namespace estiva::testing
