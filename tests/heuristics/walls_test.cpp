// Cartons in walls of few steps. The planner checks each plan itself.
#include <gmock/gmock.h>

#include "core/steps.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/model/solution.hpp"
#include "heuristics/walls/wall_search.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/example_shipments.hpp"

namespace estiva::testing {
namespace {

double steps_a_row(const Shipment& shipment, const Plan& plan) {
  return static_cast<double>(count_steps(plan)) / static_cast<double>(shipment.boxes.size());
}

void expect_one_simple_truck(const Shipment& shipment) {
  const Plan plan = planned(shipment, 2);
  EXPECT_EQ(plan.trucks.size(), 1U);
  EXPECT_TRUE(plan.left.empty());
  EXPECT_LE(steps_a_row(shipment, plan), 1.6);
  EXPECT_FALSE(plan.simpler_alternative);
}

TEST(Walls, ATruckOfCartonsTakesFewStepsAndOneClientAfterAnother) {
  const Shipment shipment = cartons_filling(0.76);
  const Plan plan = planned(shipment, 2);
  ASSERT_EQ(plan.trucks.size(), 1U);
  EXPECT_LE(steps_a_row(shipment, plan), 1.6);
  std::vector<std::string> clients;
  for (const Placement& it : plan.trucks[0].boxes) clients.push_back(shipment.boxes[it.box].client);
  clients.erase(std::unique(clients.begin(), clients.end()), clients.end());
  EXPECT_THAT(clients, ::testing::ElementsAre("client 3", "client 1", "client 2", "client 0"));
}

TEST(Walls, EachWallBeginsWhereTheOneBeforeEnds) {
  const Shipment shipment = cartons_filling(0.7, 2);
  const heuristics::Problem problem = heuristics::problem_of(shipment);
  heuristics::Budget budget;
  heuristics::WallSearch search(problem, heuristics::scalar_scans(), budget, 0,
                                lots_to_place(problem, false));
  search.run(8);
  ASSERT_TRUE(search.has_everything());
  heuristics::Cell front = 0;
  heuristics::Cell end = 0;
  for (const heuristics::Block& block : search.best().blocks) {
    if (block.low[kX] != front) front = end;
    EXPECT_EQ(block.low[kX], front);
    end = std::max(end, block.region().high[kX]);
    EXPECT_LE(end - front, problem.reach);
  }
}

TEST(Walls, StepsAreFewWithoutTheRulesOfADockToo) {
  Shipment shipment = cartons_filling(0.7);
  shipment.rules = {};
  expect_one_simple_truck(shipment);
}

TEST(Walls, TheyKeepClearOfACoolingUnitAndWheelArches) {
  Shipment shipment = cartons_filling(0.62);
  shipment.trucks[0].obstacles = {Cuboid::at(size_of(0, 0, 1600), size_of(400, 2400, 600)),
                                  Cuboid::at(size_of(3000, 0, 0), size_of(700, 90, 300)),
                                  Cuboid::at(size_of(3000, 2310, 0), size_of(700, 90, 300))};
  expect_one_simple_truck(shipment);
}

TEST(Walls, TheyKeepToTheRulesOfStacking) {
  Shipment shipment = cartons_filling(0.6);
  shipment.boxes[0].fragile = true;
  shipment.boxes[1].max_layers = 3;
  shipment.boxes[2].vertical = {true, true, true};
  shipment.boxes[3].turn = false;
  shipment.boxes[4].floor_only = true;
  shipment.boxes[5].stackable = false;
  shipment.boxes[4].quantity = shipment.boxes[5].quantity = 4;
  expect_one_simple_truck(shipment);
}

TEST(Walls, AHeavyLoadIsSpreadAlongTheHoldInLowWalls) {
  Shipment shipment = cartons_filling(0.5);
  Weight all;
  for (const Box& row : shipment.boxes) all += row.weight * row.quantity;
  shipment.trucks[0].payload = all;
  expect_one_simple_truck(shipment);
}

TEST(Walls, ALimitOnStepsIsKeptWithFurtherTrucks) {
  Shipment shipment = cartons_filling(0.6);
  shipment.rules.max_steps = std::ssize(shipment.boxes) * 2 / 3;
  const Plan plan = planned(shipment, 2);
  EXPECT_EQ(plan.trucks.size(), 2U);
  EXPECT_TRUE(plan.left.empty());
}

TEST(Walls, WholeOrdersGoInFewStepsOnSeveralTrucks) {
  Shipment shipment = cartons_filling(1.2);
  for (Box& row : shipment.boxes) row.group = row.client;
  const Plan plan = planned(shipment, 2);
  EXPECT_EQ(plan.trucks.size(), 2U);
  EXPECT_LE(steps_a_row(shipment, plan), 1.6);
}

TEST(Walls, APlanOfManyStepsSaysWhatASimplerOneLeaves) {
  Shipment shipment{.unit = Unit::mm, .trucks = {truck("rigid", size_of(5000, 2400, 2200), 100)}};
  shipment.trucks[0].available = 1;
  for (std::int64_t i = 0; i < 8; ++i) {
    shipment.boxes.push_back(
        box(std::to_string(i), size_of(320 + 23 * i, 310 - 13 * i, 150 + 17 * i), 150));
    shipment.boxes.back().vertical = {true, true, true};
  }
  const Plan plan = planned(shipment, 300);
  const SimplerAlternative simpler = plan.simpler_alternative.value_or(SimplerAlternative{});
  EXPECT_EQ(simpler.cost, Money::whole(100));
  EXPECT_GT(simpler.boxes_left, 0);
  EXPECT_EQ(simpler.most_steps, simpler.steps);
  EXPECT_LT(2 * simpler.steps, count_steps(plan));
}

TEST(Walls, AnEarlierPlanKeepsItsOrderOfClients) {
  Shipment shipment{.trucks = {truck("van", size_of(6, 2, 2))},
                    .boxes = {box("a", size_of(2, 2, 2), 2), box("b", size_of(2, 2, 2))}};
  shipment.rules.clients_apart = true;
  shipment.boxes[0].client = "Bakery";
  shipment.boxes[1].client = "Kiosk";
  heuristics::Settings settings = settings_for(50);
  settings.kept = {{0, {put(shipment, 0, {})}}};
  const Plan plan = heuristics::plan_shipment(shipment, settings).plan;
  ASSERT_EQ(plan.trucks.size(), 1U);
  EXPECT_EQ(plan.trucks[0].boxes.back().box, 1U);
}

}  // namespace
}  // namespace estiva::testing
