// Each rule of heuristics/rules/, as the load state applies it.
#include <gtest/gtest.h>

#include "heuristics/state/load_state.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using heuristics::Block;
using heuristics::Cells;

/// A van of 10 x 4 x 6, and two rows of boxes of 2 x 2 x 1. A test changes them, and then loads.
struct LoadRule : ::testing::Test {
  void start(std::size_t hold = 0) {
    state.reset();
    problem = std::make_unique<heuristics::Problem>(heuristics::problem_of(shipment));
    state = std::make_unique<heuristics::LoadState>(*problem, heuristics::scalar_scans());
    state->reset(problem->holds[hold]);
  }
  [[nodiscard]] Block block(std::string_view id, Cells low, Cells copies = {1, 1, 1}) const {
    return {kind_named(*problem, id), low, {2, 2, 1}, copies};
  }
  [[nodiscard]] bool admits(std::string_view id, Cells low, Cells copies = {1, 1, 1}) const {
    return state->admits(block(id, low, copies));
  }
  void place(std::string_view id, Cells low, Cells copies = {1, 1, 1}) const {
    ASSERT_TRUE(state->try_place(block(id, low, copies)));
  }

  Shipment shipment = [] {
    Shipment it{.trucks = {truck("van", size_of(10, 4, 6))},
                .boxes = {box("a", size_of(2, 2, 1), 20), box("b", size_of(2, 2, 1), 20)}};
    it.boxes[0].weight = Weight::whole(10);
    it.boxes[1].weight = Weight::whole(5);
    return it;
  }();
  Box& a = shipment.boxes[0];
  Box& b = shipment.boxes[1];
  std::unique_ptr<heuristics::Problem> problem;
  std::unique_ptr<heuristics::LoadState> state;
};

TEST_F(LoadRule, ABlockLiesInsideAsItsBoxMayAndOverlapsNothing) {
  start();
  place("a", {2, 0, 0}, {2, 2, 3});
  EXPECT_TRUE(admits("b", {6, 0, 0}));
  EXPECT_FALSE(admits("b", {5, 0, 0}));
  EXPECT_FALSE(admits("b", {1, 0, 0}, {1, 2, 4}));
  EXPECT_FALSE(admits("b", {9, 0, 0}));
  EXPECT_FALSE(admits("b", {-1, 0, 0}));
  EXPECT_FALSE(state->admits({kind_named(*problem, "b"), {6, 0, 0}, {1, 2, 2}}));
}

TEST_F(LoadRule, OnlyTheLastStepGoesOnOnceTheStepsAreUsedUp) {
  shipment.rules.max_steps = 2;
  start();
  place("b", {0, 0, 0});
  place("a", {2, 0, 0}, {2, 1, 1});
  EXPECT_TRUE(admits("a", {4, 0, 1}));
  EXPECT_TRUE(admits("a", {6, 0, 0}, {1, 2, 3}));
  EXPECT_FALSE(admits("a", {3, 0, 1}));
  EXPECT_FALSE(admits("a", {8, 0, 0}));
  EXPECT_FALSE(admits("b", {0, 0, 1}));
}

TEST_F(LoadRule, AClientKeptApartIsNotBlockedByOneThatComesOffLater) {
  shipment.rules.clients_apart = true;
  a.client = "Bakery";
  b.client = "Kiosk";
  start();
  place("a", {2, 0, 0});
  EXPECT_TRUE(admits("b", {0, 0, 0}));
  EXPECT_FALSE(admits("b", {4, 0, 0}));
  EXPECT_FALSE(admits("b", {2, 0, 1}));
}

TEST_F(LoadRule, SupportIsNeededByEachBoxOfABlock) {
  shipment.rules.support = {Share::kOne / 2};
  start();
  place("a", {0, 0, 0}, {3, 1, 1});
  EXPECT_TRUE(admits("b", {5, 0, 1}));
  EXPECT_FALSE(admits("b", {5, 1, 1}));
  EXPECT_TRUE(admits("b", {0, 1, 1}, {3, 1, 1}));
  // Three quarters of this block is supported, but none of its last box.
  EXPECT_FALSE(admits("b", {0, 0, 1}, {4, 1, 1}));
}

TEST_F(LoadRule, LifoKeepsALaterStopFromAboveAndFromTheDoorSide) {
  shipment.rules.support = {};
  b.stop = 2;
  start();
  place("a", {4, 0, 0});
  EXPECT_FALSE(admits("b", {4, 0, 1}));
  EXPECT_FALSE(admits("b", {4, 0, 3}));
  EXPECT_FALSE(admits("b", {8, 1, 0}));
  EXPECT_TRUE(admits("b", {8, 2, 0}));
  place("b", {2, 2, 2});
  EXPECT_FALSE(admits("a", {2, 2, 0}));
  EXPECT_FALSE(admits("a", {0, 2, 2}));
  EXPECT_TRUE(admits("a", {2, 2, 3}));
}

TEST_F(LoadRule, OnlyFragileBoxesRestOnAFragileOne) {
  shipment.rules.support = {};
  a.fragile = true;
  start();
  place("a", {0, 0, 0});
  EXPECT_FALSE(admits("b", {1, 1, 1}));
  EXPECT_TRUE(admits("a", {0, 0, 1}));
  place("b", {4, 0, 1});
  EXPECT_FALSE(admits("a", {4, 0, 0}));
}

TEST_F(LoadRule, NothingRestsOnAnUnstackableBox) {
  a.stackable = false;
  start();
  EXPECT_FALSE(admits("a", {0, 0, 0}, {1, 1, 2}));
  place("a", {0, 0, 0});
  EXPECT_FALSE(admits("b", {0, 0, 1}));
}

TEST_F(LoadRule, ThePayloadIsFreedAgainByTakingBlocksOut) {
  shipment.trucks[0].payload = Weight::whole(45);
  start();
  place("a", {0, 0, 0}, {1, 1, 4});
  EXPECT_TRUE(admits("b", {2, 0, 0}));
  EXPECT_FALSE(admits("b", {2, 0, 0}, {2, 1, 1}));
  state->truncate(0);
  EXPECT_TRUE(admits("b", {2, 0, 0}, {3, 1, 3}));
}

TEST_F(LoadRule, OneDaySuitsAllAboard) {
  a.window = {1, 2};
  b.window = {3, 4};
  start();
  place("a", {0, 0, 0});
  EXPECT_FALSE(admits("b", {2, 0, 0}));
  state->truncate(0);
  EXPECT_TRUE(admits("b", {2, 0, 0}));
}

TEST_F(LoadRule, ABoxGoesOnlyInItsTruckTypes) {
  shipment.trucks.push_back(truck("small", size_of(4, 4, 4)));
  a.trucks = {"small"};
  start(0);
  EXPECT_FALSE(admits("a", {0, 0, 0}));
  start(1);
  EXPECT_TRUE(admits("a", {0, 0, 0}));
}

TEST_F(LoadRule, ALoadThatSplitsAGroupIsNotComplete) {
  a.quantity = b.quantity = 2;
  a.group = b.group = "order";
  start();
  place("a", {0, 0, 0}, {2, 1, 1});
  EXPECT_FALSE(state->is_complete());
  place("b", {0, 2, 0}, {2, 1, 1});
  EXPECT_TRUE(state->is_complete());
}

TEST_F(LoadRule, MaxLoadSharesWeightByContactAndFollowsItDown) {
  a.max_load = Weight::whole(10);
  start();
  EXPECT_FALSE(admits("a", {0, 0, 0}, {1, 1, 3}));
  place("a", {0, 0, 0}, {2, 1, 1});
  EXPECT_FALSE(admits("b", {0, 0, 1}, {1, 1, 3}));
  place("b", {1, 0, 1}, {1, 1, 3});
  EXPECT_FALSE(admits("b", {1, 0, 4}, {1, 1, 2}));
  place("b", {1, 0, 4});
  EXPECT_FALSE(admits("b", {1, 0, 5}));
  state->truncate(1);
  EXPECT_TRUE(admits("b", {1, 0, 1}, {1, 1, 4}));
}

TEST_F(LoadRule, MaxLoadPutsNoBoxUnderAnOverhang) {
  shipment.rules.support = {Share::kOne / 2};
  a.max_load = Weight{};
  start();
  place("b", {0, 0, 0});
  place("b", {1, 0, 1});
  EXPECT_FALSE(admits("a", {2, 0, 0}));
  EXPECT_TRUE(admits("a", {3, 0, 0}));
}

TEST_F(LoadRule, AxlesHoldOnEveryLegOnceTheLoadIsShifted) {
  shipment.trucks[0].axles = axles(0, 24, 10, 100);
  a.stop = 2;
  start();
  // By itself this block can be shifted to the rear axle.
  place("a", {0, 0, 0}, {1, 1, 4});
  EXPECT_TRUE(admits("b", {2, 0, 0}));
  // With a box at the door it cannot, and the front axle would take 36 kg.
  EXPECT_FALSE(admits("b", {8, 0, 0}));
  state->truncate(0);
  EXPECT_TRUE(admits("b", {8, 0, 0}));
}

TEST_F(LoadRule, ABoxMustPassTheDoorInSomeOrientation) {
  shipment.trucks[0].door = {units(1), units(6)};
  // A box that no truck takes never reaches a load state.
  shipment.trucks.push_back(truck("wide", size_of(10, 4, 6)));
  a.vertical = {true, true, true};
  start();
  EXPECT_TRUE(admits("a", {0, 0, 0}));
  EXPECT_FALSE(admits("b", {0, 0, 0}));
}

TEST_F(LoadRule, MaxLayersCountsEveryBoxOfAPile) {
  a.max_layers = 3;
  start();
  EXPECT_FALSE(admits("a", {0, 0, 0}, {1, 1, 4}));
  place("a", {0, 0, 0});
  EXPECT_FALSE(admits("b", {0, 0, 1}, {1, 1, 3}));
  place("b", {0, 0, 1}, {1, 1, 2});
  EXPECT_FALSE(admits("b", {0, 0, 3}));
  state->truncate(0);
  place("b", {0, 0, 0}, {1, 1, 3});
  EXPECT_TRUE(admits("a", {0, 0, 3}, {1, 1, 3}));
}

TEST_F(LoadRule, MaxLayersPutsNoLimitedBoxUnderAnOverhang) {
  shipment.rules.support = {Share::kOne / 2};
  a.max_layers = 2;
  start();
  place("b", {0, 0, 0});
  place("b", {1, 0, 1}, {1, 1, 2});
  EXPECT_FALSE(admits("a", {2, 0, 0}));
  EXPECT_TRUE(admits("b", {2, 0, 0}));
}

TEST_F(LoadRule, AFloorOnlyBoxNeitherRestsOnAnotherNorFloats) {
  shipment.rules.support = {};
  a.floor_only = true;
  start();
  EXPECT_FALSE(admits("a", {0, 0, 0}, {1, 1, 2}));
  EXPECT_FALSE(admits("a", {0, 0, 1}));
  place("b", {0, 0, 0});
  EXPECT_FALSE(admits("a", {0, 0, 1}));
  place("a", {2, 0, 0});
  EXPECT_TRUE(admits("b", {2, 0, 1}));
}

}  // namespace
}  // namespace estiva::testing
