// Going on from an earlier plan, and repairing one.
#include <gmock/gmock.h>

#include "core/input_error.hpp"
#include "core/kept.hpp"
#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

Plan restarted(const Shipment& shipment, const Plan& earlier,
               heuristics::Settings settings = settings_for(300)) {
  settings.start = std::make_shared<const heuristics::EarlierPlan>(
      heuristics::EarlierPlan{earlier, {}, earlier.trucks.size()});
  return heuristics::plan_shipment(shipment, settings).plan;
}

Changes changes_of(const Plan& plan) {
  return plan.changes.value_or(Changes{.dropped = -1});
}

/// Three vans of ten places, with nine, ten and ten taken.
struct Restart : ::testing::Test {
  Restart() {
    earlier.trucks.resize(3);
    for (std::size_t row = 0; row < 3; ++row) {
      for (std::int64_t i = 0; i < shipment.boxes[row].quantity; ++i)
        earlier.trucks[row].boxes.push_back(put(shipment, row, size_of(i, 0, 0)));
    }
  }
  Shipment shipment{.trucks = {truck("van", size_of(10, 1, 1))},
                    .boxes = {box("a", size_of(1, 1, 1), 10, 1), box("b", size_of(1, 1, 1), 9, 2),
                              box("c", size_of(1, 1, 1), 10, 3)}};
  Plan earlier;
};

TEST_F(Restart, APlanThatCannotBeBetteredStaysAsItIs) {
  EXPECT_THAT(changes_of(restarted(shipment, earlier)).trucks, IsEmpty());
}

TEST_F(Restart, APoorPlanIsImproved) {
  earlier.trucks.push_back({0, {earlier.trucks[0].boxes.back()}});
  earlier.trucks[0].boxes.pop_back();
  const Plan plan = restarted(shipment, earlier);
  EXPECT_EQ(plan.trucks.size(), 3U);
  EXPECT_EQ(changes_of(plan).dropped, 1);
}

TEST_F(Restart, ALateBoxChangesOnlyTheTruckWithRoom) {
  // It is for a later stop, so that truck must be loaded again.
  shipment.boxes.push_back(box("late", size_of(1, 1, 1), 1, 4));
  const Plan plan = restarted(shipment, earlier);
  EXPECT_EQ(plan.trucks.size(), 3U);
  EXPECT_THAT(changes_of(plan).trucks, ElementsAre(1));
}

TEST_F(Restart, WithoutRoomATruckIsAddedAndTheOthersStay) {
  shipment.boxes.push_back(box("late", size_of(5, 1, 1)));
  EXPECT_THAT(changes_of(restarted(shipment, earlier)).trucks, ElementsAre(3));
}

TEST_F(Restart, ACancelledBoxChangesOnlyItsTruck) {
  shipment.boxes[2].quantity = 8;
  EXPECT_THAT(changes_of(restarted(shipment, earlier)).trucks, ElementsAre(2));
}

TEST_F(Restart, ClientsListedOutOfTurnAreListedAgainAndNotMoved) {
  shipment = {.rules = {.clients_apart = true},
              .trucks = {truck("van", size_of(2, 2, 1))},
              .boxes = {box("a", size_of(1, 1, 1), 2), box("b", size_of(1, 1, 1), 2)}};
  shipment.boxes[1].client = "other";
  earlier.trucks = {{0,
                     {put(shipment, 0, {}), put(shipment, 1, size_of(0, 1, 0)),
                      put(shipment, 0, size_of(1, 0, 0)), put(shipment, 1, size_of(1, 1, 0))}}};
  EXPECT_THAT(sentences(check_kept(shipment, earlier)), IsEmpty());
  EXPECT_THAT(restarted(shipment, earlier).trucks[0].boxes,
              ::testing::UnorderedElementsAreArray(earlier.trucks[0].boxes));
}

TEST_F(Restart, AStepThatIsSplitByACancelledBoxIsLoadedAgain) {
  shipment.rules.max_steps = 1;
  std::vector<Placement>& boxes = earlier.trucks[2].boxes;
  boxes.erase(boxes.begin() + 4);
  --shipment.boxes[2].quantity;
  EXPECT_THAT(changes_of(restarted(shipment, earlier)).trucks, ElementsAre(2));
}

TEST_F(Restart, KeptBoxesOfTooManyStepsAreBadInputThoughTheyBeatTheBound) {
  shipment.rules.max_steps = 1;
  shipment.boxes = {box("a", size_of(1, 1, 1)), box("b", size_of(1, 1, 1))};
  heuristics::Settings settings = settings_for(10);
  settings.kept = {{0, {put(shipment, 0, {}), put(shipment, 1, size_of(1, 0, 0))}}};
  EXPECT_THROW(heuristics::plan_shipment(shipment, settings), InputError);
}

TEST(RestartProperty, NeverEndsWorse) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Shipment shipment = random_shipment(seed);
    if (seed % 2 == 0) add_stops_obstacles_and_fillers(seed, shipment);
    heuristics::Settings settings = settings_for(100);
    settings.parameters.tie_break_iterations = 10;
    const Plan earlier = heuristics::plan_shipment(shipment, settings).plan;
    settings.iterations = seed % 3;
    const Plan plan = restarted(shipment, earlier, settings);
    const auto rating = [&](const Plan& it) {
      return std::tuple(-required_volume(shipment, it), summary_of(it).cost,
                        -cargo_volume(shipment, it));
    };
    EXPECT_LE(rating(plan), rating(earlier)) << "seed " << seed;
  }
}

void change_something(std::uint64_t seed, Shipment& shipment) {
  heuristics::Random random(seed);
  for (Box& row : shipment.boxes) {
    if (random.chance(0.15))
      row.quantity += random.below(5) - std::min<std::int64_t>(2, row.quantity - 1);
    if (random.chance(0.05)) row.stop = 5 + 10 * random.below(4);
    if (random.chance(0.05)) row.sides[kX] += row.sides[kX] / 3;
    if (random.chance(0.05)) row.weight = row.weight * 3;
  }
  if (random.chance(0.2)) shipment.trucks.front().available = random.below(3);
  if (random.chance(0.2)) add_crew_rules(seed + 1, shipment);
}

// The planner checks each plan itself.
TEST(RestartProperty, AnyChangeIsRepairedAndKeptBoxesStay) {
  int with_kept = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    Shipment shipment = random_shipment(seed);
    if (seed % 2 == 0) add_stops_obstacles_and_fillers(seed, shipment);
    heuristics::Settings settings = settings_for(20);
    settings.parameters.tie_break_iterations = 5;
    const Plan earlier = heuristics::plan_shipment(shipment, settings).plan;
    if (seed % 3 == 0 && !earlier.trucks.empty()) {
      settings.kept = {earlier.trucks.back()};
      shipment.boxes.push_back(box("late", shipment.boxes.front().sides, 3));
      ++with_kept;
    } else {
      change_something(seed, shipment);
    }
    const Plan plan = restarted(shipment, earlier, settings);
    EXPECT_THAT(sentences(find_moved(shipment, {settings.kept}, plan)), IsEmpty())
        << "seed " << seed;
    EXPECT_TRUE(plan.changes.has_value());
  }
  EXPECT_GT(with_kept, 20);
}

}  // namespace
}  // namespace estiva::testing
