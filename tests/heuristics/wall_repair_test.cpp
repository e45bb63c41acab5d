// A small change makes a small repair. The planner checks each plan itself.
#include <gmock/gmock.h>

#include <set>

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/kept.hpp"
#include "core/steps.hpp"
#include "heuristics/random.hpp"
#include "heuristics/restart/mending.hpp"
#include "heuristics/restart/standing_walls.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/example_shipments.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;

/// A plan, and the changes that are made to its shipment.
class Dock {
 public:
  explicit Dock(Shipment first) : shipment(std::move(first)), plan(planned(shipment, 2)) {}

  [[nodiscard]] std::vector<std::span<const Placement>> steps() const {
    return steps_in(plan.trucks.front().boxes);
  }
  [[nodiscard]] Box& row_at(std::size_t step) { return shipment.boxes[steps()[step].front().box]; }
  [[nodiscard]] std::size_t boxes_before(std::size_t step) const {
    return static_cast<std::size_t>(steps()[step].data() - plan.trucks.front().boxes.data());
  }

  void add_beside(std::size_t step, std::int64_t quantity) {
    Box late = row_at(step);
    late.id = "late " + std::to_string(shipment.boxes.size());
    late.quantity = quantity;
    shipment.boxes.push_back(late);
  }

  /// Repairs the plan, and says how many of its steps are gone or altered.
  std::int64_t repair(std::size_t aboard = 0) {
    heuristics::Settings settings = settings_for(2);
    settings.kept = kept;
    settings.are_kept_aboard = false;
    settings.start = std::make_shared<const heuristics::EarlierPlan>(
        heuristics::EarlierPlan{plan, {}, plan.trucks.size(), {aboard}});
    plan = heuristics::plan_shipment(shipment, settings).plan;
    std::int64_t changed = 0;
    for (const TruckChanges& truck : plan.changes.value_or(Changes{}).details)
      changed += std::ssize(truck.gone) + std::ssize(truck.altered);
    return changed;
  }

  void expect_one_full_truck() const {
    EXPECT_EQ(plan.trucks.size(), 1U);
    EXPECT_EQ(count_loaded(plan), count_boxes(shipment));
    EXPECT_EQ(count_hazards(plan), 0);
  }

  Shipment shipment;
  Plan plan;
  std::vector<TruckLoad> kept;
};

TEST(WallRepair, AShortPickOfAnyStepAltersFewOthers) {
  const Dock first(cartons_filling(0.72));
  for (std::size_t step = 0; step < first.steps().size(); step += 4) {
    Dock dock = first;
    dock.row_at(step).quantity /= 2;
    EXPECT_LE(dock.repair(), 4) << "step " << step;
    dock.expect_one_full_truck();
  }
}

TEST(WallRepair, ALateLineForTheFirstWallSlidesTheOthers) {
  Dock dock(cartons_filling(0.66));
  const Cuboid last = dock.plan.trucks[0].boxes.back().place;
  dock.add_beside(0, 60);
  EXPECT_LE(dock.repair(), 2);
  dock.expect_one_full_truck();
  const Cuboid slid = dock.plan.trucks[0].boxes.back().place;
  EXPECT_GT(slid.low[kX], last.low[kX]);
  EXPECT_EQ(slid.low[kY], last.low[kY]);
}

TEST(WallRepair, ARowThatMovesToAnotherStopLeavesTheRestAlone) {
  Dock dock(cartons_filling(0.66));
  const std::size_t steps = dock.steps().size();
  Box& row = dock.row_at(1);
  row.stop = dock.row_at(steps - 1).stop;
  row.client = dock.row_at(steps - 1).client;
  EXPECT_LE(dock.repair(), std::ssize(dock.steps()) / 3);
  dock.expect_one_full_truck();
}

TEST(WallRepair, WhatIsAboardStaysAndIsListedFirst) {
  const Dock first(cartons_filling(0.68));
  for (std::size_t step = 2; step < first.steps().size(); step += 5) {
    Dock dock = first;
    const std::size_t aboard = dock.boxes_before(step);
    dock.add_beside(step, 30);
    dock.repair(aboard);
    dock.expect_one_full_truck();
    EXPECT_TRUE(std::ranges::equal(std::span(dock.plan.trucks[0].boxes).first(aboard),
                                   std::span(first.plan.trucks[0].boxes).first(aboard)))
        << "step " << step;
  }
}

TEST(WallRepair, BoxesComeOutRatherThanTakeAFurtherTruck) {
  Dock dock(cartons_filling(0.66));
  const std::size_t aboard = dock.boxes_before(dock.steps().size() * 3 / 4);
  const Placement first = dock.plan.trucks[0].boxes.front();
  dock.add_beside(0, 24);
  dock.repair(aboard);
  dock.expect_one_full_truck();
  EXPECT_EQ(dock.plan.trucks[0].boxes.front(), first);
}

TEST(WallRepair, WallsAheadOfAPinStillReachIt) {
  Dock dock(cartons_filling(0.7));
  const std::vector<Placement>& boxes = dock.plan.trucks[0].boxes;
  dock.kept = {{0, {boxes[heuristics::walls_in(boxes, INT64_MAX).back().first]}}};
  dock.row_at(0).quantity /= 2;
  EXPECT_LE(dock.repair(), std::ssize(dock.steps()) / 2);
  dock.expect_one_full_truck();
  EXPECT_THAT(sentences(find_moved(dock.shipment, {dock.kept}, dock.plan)), ::testing::IsEmpty());
}

TEST(WallRepair, TenChangesInARowLeaveFewSteps) {
  Dock dock(cartons_filling(0.62, 3));
  heuristics::Random random(1);
  for (int change = 0; change < 10; ++change) {
    const std::size_t step = random.below(dock.steps().size());
    if (change % 2 == 0) dock.add_beside(step, 12);
    if (change % 2 == 1) dock.row_at(step).quantity -= dock.row_at(step).quantity / 4;
    dock.repair();
  }
  dock.expect_one_full_truck();
  EXPECT_LE(count_steps(dock.plan), std::ssize(dock.shipment.boxes) * 3 / 2);
}

TEST(WallRepair, ACheaperTruckIsWorthEveryStep) {
  Shipment shipment = cartons_filling(0.6);
  shipment.trucks.push_back(truck("van", size_of(2500, 2000, 2000), 40));
  Dock dock(shipment);
  ASSERT_EQ(summary_of(dock.plan).cost, Money::whole(80));
  for (Box& row : dock.shipment.boxes) row.quantity = 1 + row.quantity / 4;
  dock.repair();
  EXPECT_EQ(summary_of(dock.plan).cost, Money::whole(40));
}

TEST(WallRepair, ATruckThatGivesAnOrderAwayKeepsItsOtherSteps) {
  const Dock dock(cartons_filling(0.7));
  const heuristics::EarlierPlan earlier{dock.plan, {}, 1};
  const heuristics::Salvage before = heuristics::salvage(dock.shipment, earlier, {});
  Shipment rest = dock.shipment;
  for (Box& row : rest.boxes) row.quantity = row.client == "client 1" ? 1 : row.quantity;
  std::vector<TruckLoad> loads = planned(rest, 2).trucks;
  const heuristics::EarlierList list(dock.plan.trucks[0].boxes, {});
  const std::int64_t afresh = list.disturbance_by(loads[0].boxes).steps;
  reuse_walls(dock.shipment, before, loads, {}, heuristics::Clock::time_point::max());
  EXPECT_LT(list.disturbance_by(loads[0].boxes).steps, afresh);
  EXPECT_THAT(sentences(check_plan(rest, {.trucks = loads})), ::testing::IsEmpty());
}

/// Pallets of four cartons, two abreast, in a truck with six places.
Shipment cartons_on_pallets(std::vector<std::int64_t> quantities) {
  Shipment shipment{.unit = Unit::cm, .trucks = {truck("van", size_of(300, 200, 110))}};
  shipment.pallets = {pallet("p", size_of(100, 100, 100))};
  for (std::size_t i = 0; i < quantities.size(); ++i) {
    shipment.boxes.push_back(carton(std::to_string(i), size_of(50, 50, 100), quantities[i]));
    shipment.boxes.back().stop = std::ssize(quantities) - static_cast<std::int64_t>(i);
  }
  return shipment;
}

std::set<std::string> pallet_ids(const Plan& plan) {
  std::set<std::string> ids;
  for (const BuiltPallet& it : plan.pallets) ids.insert(it.id);
  return ids;
}

TEST(WallRepair, APalletsNumberIsNeverGivenToAnother) {
  Dock dock(cartons_on_pallets({8, 8}));
  dock.shipment.boxes[1].quantity = 4;
  dock.repair();
  ASSERT_THAT(pallet_ids(dock.plan), ElementsAre("P1", "P2", "P3"));
  dock.shipment.boxes[1].quantity = 5;
  dock.repair();
  EXPECT_THAT(pallet_ids(dock.plan), ElementsAre("P1", "P2", "P3", "P5"));
}

TEST(WallRepair, LatePalletsSlideTheOthers) {
  Dock dock(cartons_on_pallets({8, 8}));
  dock.shipment.boxes[0].quantity = 16;
  EXPECT_EQ(dock.repair(), 0);
  dock.expect_one_full_truck();
}

TEST(WallRepair, OnePalletIsToppedUpRatherThanTakeAFurtherTruck) {
  Dock dock(cartons_on_pallets({10, 12}));
  const std::set<std::string> before = pallet_ids(dock.plan);
  ++dock.shipment.boxes[0].quantity;
  EXPECT_EQ(dock.repair(), 1);
  dock.expect_one_full_truck();
  EXPECT_EQ(
      std::ranges::count_if(dock.plan.pallets, [&](auto& it) { return before.contains(it.id); }),
      5);
}

TEST(StandingWalls, AWallEndsWhereNoLaterBoxComesBack) {
  const Shipment shipment{.boxes = {box("long", size_of(2, 1, 1)), box("cube", size_of(1, 1, 1))}};
  const std::vector<Placement> boxes{put(shipment, 1, {}), put(shipment, 0, size_of(0, 1, 0)),
                                     put(shipment, 1, size_of(1, 0, 0)),
                                     put(shipment, 0, size_of(3, 0, 0))};
  const std::vector<heuristics::StandingWall> walls = heuristics::walls_in(boxes, units(9));
  ASSERT_EQ(walls.size(), 2U);
  EXPECT_EQ(std::tuple(walls[0].end, walls[0].to, walls[0].steps), std::tuple(3U, units(2), 3));
  EXPECT_EQ(walls[1].from, units(3));
}

TEST(StandingWalls, OnlyTheFewestBoxesAreOutOfTurn) {
  const std::vector<Placement> boxes{{2}, {0}, {2}, {2}, {1}, {0}};
  EXPECT_THAT(heuristics::out_of_turn(boxes, std::array{0, 1, 2}),
              ElementsAre(false, true, false, false, false, false));
}

}  // namespace
}  // namespace estiva::testing
