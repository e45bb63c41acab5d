// Plans for one day, on shipments that draw on every rule.
#include <gmock/gmock.h>

#include "io/plan_reader.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

constexpr Day kPlannedDay = 20'822;

Shipment random_backlog(std::uint64_t seed) {
  Shipment shipment = random_shipment(seed);
  add_stops_obstacles_and_fillers(seed, shipment);
  add_prices_and_conditions(seed, shipment);
  if (seed % 3 == 0) add_pallets(seed, shipment);
  std::uint64_t turn = seed;
  for (Box& row : shipment.boxes) {
    row.window.ready = kPlannedDay - 2 + static_cast<Day>(++turn % 4);
    row.window.due = row.window.ready + static_cast<Day>(turn * 7 / 4 % 5);
  }
  return shipment;
}

void expect_a_sound_day(const Shipment& shipment, const Plan& plan) {
  const io::ParsedPlan saved = io::parse_plan(io::plan_json(shipment, plan), "plan", shipment);
  EXPECT_THAT(sentences(io::faults_of(saved, shipment)), ::testing::IsEmpty());
  EXPECT_EQ(count_waiting(saved.plan), count_waiting(plan));
  EXPECT_EQ(saved.plan.likely_trucks.size(), plan.likely_trucks.size());
  EXPECT_TRUE(plan.waiting.empty() || !summary_of(plan).optimal);
  for (const LeftBoxes& left : plan.waiting) {
    const Box& row = shipment.boxes[left.box];
    EXPECT_TRUE(row.is_optional || row.window.due > kPlannedDay);
  }
}

TEST(DayProperty, EveryPlanPassesTheCheckerAsItIsSavedAndNothingDueWaits) {
  int with_both = 0;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    SCOPED_TRACE(seed);
    const Shipment shipment = random_backlog(seed);
    const Plan plan =
        heuristics::plan_shipment(shipment, {.date = kPlannedDay, .iterations = 5}).plan;
    expect_a_sound_day(shipment, plan);
    with_both += !plan.trucks.empty() && !plan.waiting.empty() ? 1 : 0;
  }
  EXPECT_GT(with_both, 10);
}

}  // namespace
}  // namespace estiva::testing
