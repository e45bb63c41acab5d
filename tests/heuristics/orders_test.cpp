// Whole orders of cartons on many trucks. The planner checks each plan itself.
#include <gmock/gmock.h>

#include "core/steps.hpp"
#include "heuristics/fleet/order_loader.hpp"
#include "heuristics/refine/replanning.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/example_shipments.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

/// An order of cartons for each of these shares of the rigid truck.
Shipment lane_of(const std::vector<double>& shares) {
  Shipment lane = cartons_filling(0.01);
  lane.boxes.clear();
  for (std::size_t order = 0; order < shares.size(); ++order) {
    for (Box row : cartons_filling(shares[order], order + 1).boxes) {
      row.group = row.client = "order " + std::to_string(order);
      row.id += " of " + row.group;
      row.stop = 1;
      lane.boxes.push_back(row);
    }
  }
  return lane;
}

template <class Change>
void change_order(Shipment& lane, int order, Change change) {
  for (Box& row : lane.boxes) {
    if (row.group == "order " + std::to_string(order)) change(row);
  }
}

Money first_freight(const Shipment& lane) {
  return summary_of(planned(lane, 0)).cost;
}

TEST(WholeOrders, TheFirstPlanPairsLargeOrdersWithSmallOnes) {
  EXPECT_EQ(first_freight(lane_of({0.2, 0.25, 0.3, 0.45, 0.5, 0.55})), Money::whole(300));
}

TEST(WholeOrders, OrdersWaitForOthersOnlyWithinTheirDates) {
  Shipment lane = lane_of({0.35, 0.35, 0.35, 0.35});
  const std::array<Window, 4> windows{{{1, 1}, {1, 9}, {2, 2}, {1, 1}}};
  for (int i = 0; i < 4; ++i)
    change_order(lane, i, [&](Box& row) { row.window = windows.at(static_cast<std::size_t>(i)); });
  EXPECT_EQ(first_freight(lane), Money::whole(200));
  change_order(lane, 1, [](Box& row) { row.window = {3, 9}; });
  EXPECT_EQ(first_freight(lane), Money::whole(300));
}

TEST(WholeOrders, ItMindsTheStockThePayloadAndThePriceOfStops) {
  Shipment lane = lane_of({0.35, 0.35, 0.35, 0.35});
  lane.trucks[0].stop_cost = Money::whole(7);
  lane.trucks.push_back(lane.trucks[0]);
  lane.trucks[1].name = "own";
  lane.trucks[1].cost = Money::whole(10);
  lane.trucks[1].available = 1;
  for (const int order : {0, 2}) change_order(lane, order, [](Box& row) { row.stop = 2; });
  EXPECT_EQ(first_freight(lane), Money::whole(110));
  lane.trucks[1].payload = Weight::whole(100);
  EXPECT_EQ(first_freight(lane), Money::whole(200));
}

TEST(WholeOrders, LaterLevelsFillTheTrucksFurther) {
  const Shipment lane = lane_of({0.425, 0.425, 0.425, 0.425});
  ASSERT_GT(first_freight(lane), Money::whole(200));
  EXPECT_EQ(summary_of(planned(lane, 14)).cost, Money::whole(200));
}

TEST(WholeOrders, WhatCannotShareATruckIsLearntAndGoesApart) {
  Shipment lane = lane_of({0.2, 0.2, 0.2, 0.2, 0.3});
  // So few layers take the floor of a much larger order.
  for (const int order : {0, 1}) change_order(lane, order, [](Box& row) { row.max_layers = 3; });
  Search search(lane);
  heuristics::OrderLoader loader(search.context, search.incumbent.cargo());
  loader.load_all();
  EXPECT_TRUE(loader.solution().left.empty());
  EXPECT_TRUE(search.passes_the_checker(loader.solution()));
}

TEST(WholeOrders, ManyOrdersGetFullTrucksWithNoSearch) {
  Shipment lane = lane_of({0.15, 0.25, 0.35});
  const std::vector<Box> rows = std::exchange(lane.boxes, {});
  for (int copy = 0; copy < 10; ++copy) {
    for (Box row : rows) {
      for (std::string* name : {&row.id, &row.group, &row.client})
        *name += '/' + std::to_string(copy);
      lane.boxes.push_back(row);
    }
  }
  const Plan plan = planned(lane, 0);
  EXPECT_LE(plan.trucks.size(), 11U);
  EXPECT_LE(count_steps(plan), 2 * std::ssize(lane.boxes));
}

TEST(WholeOrders, SafetyIsQuotedOnlyByASearchThatHasHadItsTime) {
  const Search search(lane_of({0.425, 0.425, 0.425, 0.425}));
  heuristics::Refinement refinement(search.shipment, search.problem, search.settings,
                                    search.incumbent.best());
  ASSERT_TRUE(refinement.note_hazards());
  heuristics::Replanning safe(refinement, search.bounds);
  safe.step();
  EXPECT_FALSE(safe.quote(0));
  for (int step = 0; step < 14; ++step) safe.step();
  EXPECT_EQ(safe.quote(0).value_or(heuristics::Solution{}).loads.size(), 2U);
}

TEST(WholeOrders, BoxesInNoGroupAreCutIntoPartsThatHaveThemAll) {
  const Shipment shipment = cartons_filling(2.5);
  const heuristics::Problem problem = heuristics::problem_of(shipment);
  const std::vector<heuristics::Lot> cargo = lots_to_place(problem, false);
  std::vector<heuristics::Lot> all;
  for (const heuristics::WholeOrder& order : whole_orders_of(problem, cargo)) {
    EXPECT_LE(order.volume, problem.holds[0].volume / 3);
    add_lots(all, order.lots);
  }
  EXPECT_EQ(all, cargo);
}

}  // namespace
}  // namespace estiva::testing
