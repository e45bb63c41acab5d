// Trucks that hold kept boxes, and trucks whose price depends on their stops.
#include <gtest/gtest.h>

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using heuristics::Algorithm;
using heuristics::plan_shipment;
using heuristics::Settings;

bool has_all_of(const TruckLoad& load, const TruckLoad& kept) {
  return load.type == kept.type && std::ranges::all_of(kept.boxes, [&](const Placement& wanted) {
           return std::ranges::any_of(load.boxes, [&](const Placement& it) {
             return it.box == wanted.box && it.place == wanted.place;
           });
         });
}

TEST(KeptBoxes, StayWhereTheyAreInTheirOwnTrucksAndTheRestGoesAroundThem) {
  const Shipment shipment{
      .trucks = {truck("van", size_of(10, 1, 1), 5), truck("cart", size_of(4, 1, 1), 1)},
      .boxes = {box("two", size_of(2, 1, 1), 2), box("three", size_of(3, 1, 1), 2),
                box("five", size_of(5, 1, 1), 2)}};
  Settings settings = settings_for(2000);
  settings.kept = {{0, {put(shipment, 0, size_of(3, 0, 0))}},
                   {0, {put(shipment, 0, size_of(5, 0, 0))}}};
  const Plan plan = plan_shipment(shipment, settings).plan;
  ASSERT_EQ(plan.trucks.size(), 2U);
  EXPECT_TRUE(plan.left.empty());
  EXPECT_TRUE(has_all_of(plan.trucks[0], settings.kept[0]));
  EXPECT_TRUE(has_all_of(plan.trucks[1], settings.kept[1]));
}

TEST(KeptBoxes, TheirTruckGoesEvenIfItIsNotNeeded) {
  const Shipment shipment{
      .trucks = {truck("van", size_of(10, 1, 1), 5), truck("cart", size_of(4, 1, 1), 1)},
      .boxes = {box("a", size_of(1, 1, 1))}};
  Settings settings = settings_for(100);
  settings.kept = {{0, {put(shipment, 0, {12'345, 0, 0})}}};
  const Plan plan = plan_shipment(shipment, settings).plan;
  EXPECT_TRUE(has_all_of(plan.trucks.at(0), settings.kept[0]));
  EXPECT_EQ(summary_of(plan).cost, Money::whole(5));
  EXPECT_TRUE(summary_of(plan).optimal);
  EXPECT_EQ(summary_of(plan).lower_bound, Money::whole(5));
}

TEST(KeptBoxes, TheRestOfAGroupJoinsItsFixedBox) {
  Shipment shipment{.trucks = {truck("van", size_of(10, 1, 1))},
                    .boxes = {box("a", size_of(1, 1, 1), 2), box("b", size_of(9, 1, 1))}};
  shipment.boxes[0].group = "pair";
  Settings settings = settings_for(100);
  settings.kept = {{0, {put(shipment, 0, {})}}};
  const Plan plan = plan_shipment(shipment, settings).plan;
  EXPECT_EQ(plan.trucks.at(0).boxes.size(), 2U);
  EXPECT_EQ(plan.trucks.at(1).boxes.at(0).box, 1U);
}

TEST(KeptBoxes, TheBeamStacksOnThem) {
  const Shipment shipment{
      .trucks = {truck("van", size_of(8, 4, 4))},
      .boxes = {box("floor", size_of(8, 4, 1)), box("carton", size_of(1, 1, 1), 96)}};
  Settings settings = settings_for(20);
  settings.kept = {{0, {put(shipment, 0, {})}}};
  Search search(shipment, settings);
  const std::vector<heuristics::Lot> offer = empty_solution(search.problem).left;
  const heuristics::Load load =
      heuristics::BeamLoader(search.context)
          .load(search.problem.hold_of_kept(0), offer, search.context.volumes,
                greedy_settings_for(search.problem, settings.parameters, offer), 0);
  EXPECT_EQ(lots_of(load.steps), offer);
}

TEST(StopCost, DecidesWhichTypeIsCheaper) {
  Shipment shipment{
      .trucks = {truck("courier", size_of(3, 1, 1), 5), truck("own", size_of(3, 1, 1), 8)},
      .boxes = {box("a", size_of(1, 1, 1), 1, 1), box("b", size_of(1, 1, 1), 1, 2),
                box("c", size_of(1, 1, 1), 1, 3)}};
  shipment.trucks[0].stop_cost = Money::whole(1);
  EXPECT_EQ(summary_of(planned(shipment, 50)).cost, Money::whole(7));

  shipment.trucks[0].stop_cost = Money::whole(2);
  EXPECT_EQ(summary_of(planned(shipment, 50)).cost, Money::whole(8));
}

TEST(StopCost, IsPaidOnceForAStopOfKeptBoxes) {
  Shipment shipment{.trucks = {truck("van", size_of(4, 1, 1), 5)},
                    .boxes = {box("a", size_of(1, 1, 1), 2, 2), box("b", size_of(1, 1, 1), 1, 1)}};
  shipment.trucks[0].stop_cost = Money::whole(1);
  Settings settings = settings_for(50);
  settings.kept = {{0, {put(shipment, 0, {})}}};
  const heuristics::Result result = plan_shipment(shipment, settings);
  EXPECT_EQ(summary_of(result.plan).cost, Money::whole(6));
  EXPECT_EQ(result.standing.price, Money::whole(6));
}

// The planner checks each plan itself.
TEST(KeptBoxesProperty, NoAlgorithmMovesTheFirstHalfOfAnEarlierPlan) {
  int kept_boxes = 0;
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    Shipment shipment = random_shipment(seed);
    if (seed % 2 == 0) add_stops_obstacles_and_fillers(seed, shipment);
    Settings settings = settings_for(60);
    settings.parameters.tie_break_iterations = 20;
    settings.kept = plan_shipment(shipment, settings).plan.trucks;
    settings.kept.resize(std::min<std::size_t>(settings.kept.size(), 2));
    for (TruckLoad& load : settings.kept) {
      // Half of a load may overload an axle, be unsafe, or leave too few steps for the rest of a
      // group, where the whole does not.
      if (!shipment.trucks[load.type].axles && !shipment.rules.safe && !shipment.rules.max_steps)
        load.boxes.resize((load.boxes.size() + 1) / 2);
      kept_boxes += static_cast<int>(load.boxes.size());
    }
    settings.algorithm = static_cast<Algorithm>(seed % 3);
    const Plan plan = plan_shipment(shipment, settings).plan;
    for (std::size_t i = 0; i < settings.kept.size(); ++i)
      EXPECT_TRUE(has_all_of(plan.trucks.at(i), settings.kept[i])) << "seed " << seed;
  }
  EXPECT_GT(kept_boxes, 300);
}

}  // namespace
}  // namespace estiva::testing
