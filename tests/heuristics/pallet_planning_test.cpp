// Pallets that are built with their trucks in mind.
#include <gmock/gmock.h>

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/pallets.hpp"
#include "io/plan_reader.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::IsEmpty;
using ::testing::SizeIs;

/// Slabs that each cover a pallet, and a van with the floor for two pallets.
Shipment slabs(std::int64_t count, std::int64_t kilograms = 0) {
  return {.trucks = {truck("van", size_of(200, 100, 220))},
          .boxes = {carton("slab", size_of(100, 100, 10), count, kilograms)},
          .pallets = {pallet("p", size_of(100, 100, 160), 10)}};
}

TEST(PalletPlanning, PalletsAndLooseBoxesShareATruck) {
  Shipment shipment = slabs(15);
  shipment.boxes.push_back(box("crate", size_of(100, 100, 100), 2));
  const Plan plan = planned(shipment, 100);
  ASSERT_THAT(plan.trucks, SizeIs(1));
  EXPECT_THAT(plan.trucks[0].boxes, SizeIs(3));
  EXPECT_EQ(count_loaded(plan), 17);
  EXPECT_TRUE(summary_of(plan).optimal);
}

TEST(PalletPlanning, WithNoTrucksAGroupsCategoriesAreStillKeptApart) {
  Shipment shipment = slabs(2);
  shipment.trucks.clear();
  shipment.rules.apart = {{"food", "soap"}};
  shipment.boxes[0].group = "g";
  shipment.boxes[0].category = "food";
  shipment.boxes.push_back(shipment.boxes[0]);
  shipment.boxes[1].id = shipment.boxes[1].category = "soap";
  EXPECT_THAT(planned(shipment, 100).pallets, SizeIs(2));
}

TEST(PalletPlanning, APalletTakesTheMarginAndAStepAndStaysUnderTheClearance) {
  Shipment shipment = slabs(30);
  shipment.trucks[0].hold = size_of(404, 101, 220);
  set_clearance(shipment.trucks[0], size_of(0, 0, 110));
  shipment.rules.margin = units(1);
  const Plan plan = planned(shipment, 100);
  ASSERT_THAT(plan.trucks, SizeIs(1));
  ASSERT_THAT(plan.trucks[0].boxes, SizeIs(3));
  EXPECT_EQ(plan.trucks[0].boxes[0].place.size(), size_of(101, 101, 110));
  EXPECT_EQ(plan.pallets[0].load.boxes[0].place.size(), size_of(100, 100, 10));

  shipment.rules.max_steps = 2;
  const Summary summary = summary_of(planned(shipment, 100));
  EXPECT_EQ(summary.trucks, 2);
  EXPECT_TRUE(summary.optimal);
}

TEST(PalletPlanning, StackablePalletsAreBuiltLowerToStandTwoToAPile) {
  Shipment shipment = slabs(40);
  EXPECT_THAT(planned(shipment, 100).trucks, SizeIs(2));
  shipment.pallets[0].stackable = true;
  const Plan plan = planned(shipment, 100);
  EXPECT_THAT(plan.trucks, SizeIs(1));
  EXPECT_THAT(plan.pallets, SizeIs(4));
}

TEST(PalletPlanning, TheyStayTallWherePilesSaveNothing) {
  Shipment shipment = slabs(30);
  shipment.pallets[0].stackable = true;
  EXPECT_THAT(planned(shipment, 100).pallets, SizeIs(2));
}

TEST(PalletPlanning, TheyAreBuiltToPassTheDoorOfTheCheaperTruck) {
  Shipment shipment = slabs(15);
  shipment.trucks[0].cost = Money::whole(9);
  shipment.trucks.push_back(truck("low", size_of(200, 100, 220), 2));
  shipment.trucks[1].door = {units(100), units(90)};
  EXPECT_EQ(summary_of(planned(shipment, 100)).cost, Money::whole(2));
}

TEST(PalletPlanning, TheyAreRebuiltToMakeUpThePayloads) {
  // Full pallets weigh 150, so each van would take only one.
  Shipment shipment = slabs(56, 10);
  shipment.trucks[0].payload = Weight::whole(280);
  const Plan plan = planned(shipment, 100);
  EXPECT_THAT(plan.trucks, SizeIs(2));
  EXPECT_TRUE(summary_of(plan).optimal);
}

TEST(PalletPlanning, ALeftPalletIsRebuiltToFitUnderAnObstacle) {
  Shipment shipment = slabs(30);
  shipment.trucks[0].available = 1;
  shipment.trucks[0].obstacles = {Cuboid::at(size_of(0, 0, 100), size_of(100, 100, 120))};
  EXPECT_EQ(count_loaded(planned(shipment, 100)), 15 + 9);
}

TEST(PalletPlanning, LowPalletsUnderACoolingUnitSaveATruck) {
  // Three places take 9 slabs each, and three take 15.
  Shipment shipment = slabs(72);
  shipment.trucks[0].hold[kY] = units(300);
  shipment.trucks[0].obstacles = {Cuboid::at(size_of(0, 0, 100), size_of(40, 300, 120))};
  EXPECT_THAT(planned(shipment, 100).trucks, SizeIs(1));
}

TEST(PalletPlanning, RemaindersGoOnTheUpperPalletsSoThatTheLowerBearThem) {
  Shipment shipment = slabs(0);
  shipment.trucks[0].hold[kX] = units(100);
  shipment.pallets[0].stackable = true;
  shipment.pallets[0].sides[kZ] = units(120);
  shipment.boxes = {carton("a", size_of(50, 50, 20), 5), carton("b", size_of(100, 50, 30), 3),
                    carton("c", size_of(100, 50, 25), 3)};
  EXPECT_THAT(planned(shipment, 100).trucks, SizeIs(1));
}

TEST(PalletPlanning, BoxesInNoGroupRideOnAGroupsPalletToSaveATruck) {
  Shipment shipment = slabs(20);
  shipment.boxes[0].group = "order";
  shipment.boxes.push_back(carton("more", size_of(100, 100, 10), 10));
  EXPECT_THAT(planned(shipment, 100).trucks, SizeIs(1));
}

TEST(PalletPlanning, OptionalBoxesTakeTheRoomOnTopOfOthersAndTheSparePayload) {
  Shipment shipment = slabs(20, 10);
  shipment.boxes.push_back(carton("extra", size_of(100, 100, 10), 10, 10));
  shipment.boxes[1].is_optional = true;
  EXPECT_EQ(count_loaded(planned(shipment, 100)), 30);
  shipment.boxes[0].quantity = 15;
  shipment.trucks[0].payload = Weight::whole(190);
  const Plan plan = planned(shipment, 100);
  EXPECT_THAT(plan.trucks, SizeIs(1));
  EXPECT_EQ(count_loaded(plan), 19);
}

TEST(PalletPlanning, GoodsThatBearNothingGoOnTopOfOthersToSaveATruck) {
  Shipment shipment = slabs(28);
  shipment.boxes.push_back(carton("eggs", size_of(50, 50, 10), 8));
  shipment.boxes[1].stackable = false;
  EXPECT_THAT(planned(shipment, 100).trucks, SizeIs(1));
}

TEST(PalletPlanning, BoxesAreCrushedOnlyToSaveATruckAndNeverUnderSafe) {
  // The anvil cannot bear the foam, which is wider.
  Shipment shipment = slabs(1, 1);
  shipment.boxes.push_back(carton("anvil", size_of(50, 50, 50), 1, 400));
  EXPECT_EQ(count_hazards(planned(shipment, 100)), 0);
  shipment.trucks[0].hold[kX] = units(100);
  const Plan plan = planned(shipment, 100);
  EXPECT_THAT(plan.trucks, SizeIs(1));
  EXPECT_EQ(count_hazards(plan), 1);
  EXPECT_EQ(plan.safe_alternative.value_or(SafeAlternative{}).trucks, 2);
  shipment.rules.safe = true;
  EXPECT_THAT(planned(shipment, 100).trucks, SizeIs(2));
}

TEST(PalletPlanning, APlanThatIsBestOnlyForItsOwnPalletsIsNotCalledOptimal) {
  // One van would do with the slabs fifteen high.
  Shipment shipment = slabs(30);
  shipment.boxes[0].layers_per_pallet = 5;
  const Summary summary = summary_of(planned(shipment, 100));
  EXPECT_EQ(summary.trucks, 3);
  EXPECT_EQ(summary.lower_bound, Money::whole(1));
  EXPECT_FALSE(summary.optimal);
}

TEST(PalletPlanning, ABoxWhosePalletFitsNoTruckIsLeftWithItsGroup) {
  Shipment shipment = slabs(1);
  shipment.trucks[0].hold[kY] = units(99);
  shipment.boxes[0].sides = size_of(10, 10, 10);
  shipment.boxes.push_back(box("tin", size_of(1, 1, 1)));
  shipment.boxes[0].group = shipment.boxes[1].group = "g";
  const Plan plan = planned(shipment, 10);
  ASSERT_THAT(plan.left, SizeIs(2));
  EXPECT_EQ(plan.left[0].reason.code, ReasonCode::pallet_fits_no_truck);
  EXPECT_EQ(plan.left[1].reason.code, ReasonCode::group_member_excluded);
}

Shipment random_pallet_shipment(std::uint64_t seed) {
  Shipment shipment = random_shipment(seed);
  add_stops_obstacles_and_fillers(seed, shipment);
  add_pallets(seed, shipment);
  shipment.rules.safe = seed % 5 == 0;
  return shipment;
}

TEST(PalletProperty, EveryPlanPassesTheCheckerAsItIsSavedAndBeatsNoBoundOfAnyOtherBuilding) {
  std::size_t pallets = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    Shipment shipment = random_pallet_shipment(seed);
    const Plan first = planned(shipment, 5);
    pallets += first.pallets.size();
    const std::string json = io::plan_json(shipment, first);
    EXPECT_THAT(sentences(io::faults_of(io::parse_plan(json, "plan", shipment), shipment)),
                IsEmpty())
        << seed;

    for (Box& row : shipment.boxes) row.boxes_per_layer = row.layers_per_pallet = std::nullopt;
    const Plan rebuilt = planned(shipment, 5);
    if (summary_of(first).optimal) {
      EXPECT_FALSE(is_better(shipment, Objective::freight, rebuilt, first)) << seed;
    }
  }
  EXPECT_GT(pallets, 200);
}

}  // namespace
}  // namespace estiva::testing
