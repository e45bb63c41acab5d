#include "core/checker.hpp"

#include <gmock/gmock.h>

#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

std::vector<FaultCode> broken_rules(const Shipment& shipment, const Plan& plan) {
  std::vector<FaultCode> rules;
  for (const Fault& fault : check_plan(shipment, plan)) {
    // Either would throw if the checker left out data that the sentence needs.
    EXPECT_NE(words_for(fault), words_for(fault, Language::portuguese));
    rules.push_back(fault.code);
  }
  return rules;
}

/// Two boxes side by side, and a third across both.
struct Bridge : ::testing::Test {
  Shipment shipment{.trucks = {truck("van", size_of(20, 4, 10))},
                    .boxes = {box("left", size_of(4, 2, 2)), box("right", size_of(4, 2, 2)),
                              box("top", size_of(4, 4, 1))}};
  Plan plan{.trucks = {{0,
                        {put(shipment, 0, size_of(0, 0, 0)), put(shipment, 1, size_of(0, 2, 0)),
                         put(shipment, 2, size_of(0, 0, 2))}}}};

  void move_top(Point low) { plan.trucks[0].boxes[2] = put(shipment, 2, low); }
  [[nodiscard]] std::vector<FaultCode> broken() const { return broken_rules(shipment, plan); }
};

TEST_F(Bridge, SupportIsSummedAndExact) {
  move_top(size_of(1, 0, 2));
  EXPECT_THAT(broken(), IsEmpty());
  move_top({units(1) + 1, 0, units(2)});
  EXPECT_THAT(broken(), ElementsAre(FaultCode::support));
}

TEST_F(Bridge, ABoxMayFloatOnlyWithSupportOff) {
  move_top({0, 0, units(2) + 1});
  EXPECT_THAT(broken(), ElementsAre(FaultCode::support));
  shipment.rules.support = {};
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(Bridge, AnOverlapNamesTheTruckAndBothBoxes) {
  move_top({units(4) - 1, 0, 0});
  ASSERT_THAT(broken(), ElementsAre(FaultCode::overlap, FaultCode::overlap));
  EXPECT_THAT(
      words_for(check_plan(shipment, plan)[0]),
      AllOf(HasSubstr("truck 1"), HasSubstr("box 3 (\"top\")"), HasSubstr("box 1 (\"left\")")));
}

TEST_F(Bridge, BoxesStayInside) {
  move_top({units(16) + 1, 0, 0});
  EXPECT_THAT(broken(), ElementsAre(FaultCode::outside));
  move_top({units(10), -1, 0});
  EXPECT_THAT(broken(), ElementsAre(FaultCode::outside));
}

TEST_F(Bridge, OrientationFollowsVerticalAndTurn) {
  plan.trucks[0].boxes[2].place = Cuboid::at(size_of(10, 0, 0), size_of(1, 4, 4));
  EXPECT_THAT(broken(), ElementsAre(FaultCode::orientation));
  shipment.boxes[2].vertical = {true, false, false};
  EXPECT_THAT(broken(), IsEmpty());
  shipment.boxes[2].turn = false;
  EXPECT_THAT(broken(), ElementsAre(FaultCode::orientation));
}

TEST_F(Bridge, OnlyFragileBoxesRestOnFragileOnes) {
  shipment.boxes[0].fragile = true;
  EXPECT_THAT(broken(), ElementsAre(FaultCode::fragile));
  shipment.boxes[2].fragile = true;
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(Bridge, NothingRestsOnAnUnstackableBox) {
  shipment.boxes[1].stackable = false;
  EXPECT_THAT(broken(), ElementsAre(FaultCode::stackable));
}

TEST_F(Bridge, ALaterStopMayNotLieAboveOrTowardsTheDoor) {
  shipment.boxes[2].stop = 2;
  shipment.rules.support = {};
  for (const Point& low : {size_of(0, 0, 7), size_of(12, 0, 0)}) {
    move_top(low);
    EXPECT_THAT(broken(), ElementsAre(FaultCode::lifo, FaultCode::lifo, FaultCode::stop_order));
  }
  move_top(size_of(4, 0, 2));
  EXPECT_THAT(broken(), ElementsAre(FaultCode::stop_order));
  move_top(size_of(12, 0, 0));
  shipment.rules.lifo = false;
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(Bridge, ABoxFollowsWhatItRestsOn) {
  std::swap(plan.trucks[0].boxes[1], plan.trucks[0].boxes[2]);
  EXPECT_THAT(broken(), ElementsAre(FaultCode::loading_order));
}

TEST_F(Bridge, PayloadIsExact) {
  shipment.boxes[0].weight = Weight::whole(5);
  shipment.trucks[0].payload = Weight::whole(5);
  EXPECT_THAT(broken(), IsEmpty());
  shipment.boxes[1].weight = {1};
  EXPECT_THAT(broken(), ElementsAre(FaultCode::payload));
}

TEST_F(Bridge, TrucksAreInStockAndNotEmpty) {
  shipment.trucks[0].available = 1;
  plan.trucks.emplace_back();
  EXPECT_THAT(broken(), ElementsAre(FaultCode::empty_truck, FaultCode::stock));
}

TEST_F(Bridge, EveryCopyIsLoadedOrLeft) {
  shipment.boxes[0].quantity = 3;
  EXPECT_THAT(broken(), ElementsAre(FaultCode::count));
  plan.left.push_back({0, 2});
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(Bridge, TheSummaryMustBeTrue) {
  plan.summary = Summary{.trucks = 2, .cost = Money::whole(3), .lower_bound = Money::whole(2)};
  EXPECT_THAT(broken(), ElementsAre(FaultCode::summary_trucks, FaultCode::summary_cost,
                                    FaultCode::summary_bound));
}

// Large loads go through the spatial index, which the small cases above do not reach.
TEST(CheckerProperty, AnyBoxMovedIntoAnotherOrIntoTheAirIsCaught) {
  std::size_t largest = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Shipment shipment = random_shipment(seed);
    shipment.trucks = {truck("large", shipment.trucks[0].hold)};
    shipment.trucks[0].hold[kY] *= 2;
    shipment.trucks[0].hold[kZ] *= 2;
    shipment.rules.support = {Share::kOne / 2};
    const Plan plan = planned(shipment, 0);
    if (plan.trucks.empty() || plan.trucks[0].boxes.size() < 2) continue;
    const std::vector<Placement>& boxes = plan.trucks[0].boxes;
    largest = std::max(largest, boxes.size());
    const std::size_t moved = 1 + heuristics::Random(seed).below(boxes.size() - 1);
    for (const auto& [low, rule] :
         {std::pair{boxes[moved - 1].place.low, FaultCode::overlap},
          std::pair{Point{0, 0, shipment.trucks[0].hold[kZ] + 1}, FaultCode::support}}) {
      Plan broken = plan;
      broken.trucks[0].boxes[moved].place = Cuboid::at(low, boxes[moved].place.size());
      EXPECT_THAT(broken_rules(shipment, broken), Contains(rule)) << "seed " << seed;
    }
  }
  EXPECT_GT(largest, 64U);
}

}  // namespace
}  // namespace estiva::testing
