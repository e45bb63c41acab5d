// The hazards as rules of the load state, and the shift that balances a load.
#include <gtest/gtest.h>

#include "heuristics/convert/problem_of.hpp"
#include "heuristics/rules/shift.hpp"
#include "heuristics/state/load_state.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using heuristics::Block;
using heuristics::Cells;
using heuristics::HazardSet;

/// In cells of 10 cm: a hold of 100 x 24 x 25, and cartons of 4 x 4 x 5 in two rows.
struct HazardRule : ::testing::Test {
  void avoid(HazardSet hazards) {
    state.reset();
    problem =
        std::make_unique<heuristics::Problem>(avoiding(heuristics::problem_of(shipment), hazards));
    state = std::make_unique<heuristics::LoadState>(*problem, heuristics::scalar_scans());
    state->reset(problem->holds[0]);
  }
  [[nodiscard]] Block carton(std::string_view id, Cells low, Cells copies = {1, 1, 1}) const {
    return {kind_named(*problem, id), low, {4, 4, 5}, copies};
  }
  [[nodiscard]] bool takes(std::string_view id, Cells low, Cells copies = {1, 1, 1},
                           heuristics::Leniency leniency = {}) const {
    return state->try_place(carton(id, low, copies), leniency);
  }

  Shipment shipment{
      .trucks = {truck("van", size_of(1000, 240, 250))},
      .boxes = {box("a", size_of(40, 40, 50), 900, 2), box("b", size_of(40, 40, 50), 900)}};
  std::unique_ptr<heuristics::Problem> problem;
  std::unique_ptr<heuristics::LoadState> state;
};

TEST_F(HazardRule, NoBlockGoesInOverMoreThanTheReach) {
  avoid({HazardKind::reach});
  ASSERT_TRUE(takes("a", {}, {5, 6, 1}));
  EXPECT_FALSE(takes("b", {5, 0, 5}));
  EXPECT_TRUE(takes("b", {6, 0, 5}, {3, 1, 1}));
  EXPECT_FALSE(takes("a", {20, 0, 0})) << "it would put the earlier stop out of reach";
  EXPECT_TRUE(takes("a", {20, 5, 0}));
}

TEST_F(HazardRule, ALoaderNeedsAnAisleAndAClearWayIn) {
  avoid({HazardKind::reach});
  ASSERT_TRUE(takes("a", {0, 4, 0}, {9, 1, 1}));
  ASSERT_TRUE(takes("a", {0, 13, 0}, {9, 1, 1}));
  EXPECT_FALSE(takes("a", {0, 0, 0}));
  EXPECT_TRUE(takes("a", {4, 8, 0}));
  EXPECT_FALSE(takes("a", {0, 8, 0}));
}

TEST_F(HazardRule, AnOpenSideWaitsForANeighbourThatStaysAboard) {
  avoid({HazardKind::fall});
  EXPECT_FALSE(takes("a", {}, {1, 3, 4}));
  EXPECT_FALSE(takes("a", {4, 0, 0}, {1, 6, 4}, {.open_sides = true}));
  ASSERT_TRUE(takes("a", {}, {1, 3, 4}, {.open_sides = true}));
  ASSERT_TRUE(takes("b", {0, 12, 0}));
  EXPECT_FALSE(state->is_complete());
  EXPECT_GT(state->shortfall(), 0);
  state->truncate(1);
  ASSERT_TRUE(takes("a", {0, 14, 0}));
  EXPECT_TRUE(state->is_complete());
}

TEST_F(HazardRule, CrushingLimitsABoxWithoutMaxLoadButNotAPileOfItsOwnKind) {
  shipment.boxes[0].weight = Weight::whole(5);
  shipment.boxes[1].weight = Weight::whole(30);
  avoid({HazardKind::crush});
  EXPECT_TRUE(takes("b", {0, 8, 0}, {1, 1, 5}));
  ASSERT_TRUE(takes("a", {}));
  EXPECT_TRUE(takes("b", {0, 0, 5}));
  EXPECT_FALSE(takes("b", {0, 0, 10}));
}

TEST_F(HazardRule, ABlockStartsCloseBehindOneThatStaysAboard) {
  avoid({HazardKind::gap});
  EXPECT_FALSE(takes("a", {4, 0, 0}));
  ASSERT_TRUE(takes("b", {0, 8, 0}, {5, 1, 1}));
  ASSERT_TRUE(takes("a", {3, 0, 0}));
  EXPECT_FALSE(takes("a", {11, 0, 0}));
  EXPECT_TRUE(takes("b", {23, 0, 0}));
}

TEST_F(HazardRule, ALoadIsCentredByAShiftOnlyIfNoBoxLeansOnAWall) {
  shipment.trucks[0].payload = Weight::whole(1000);
  shipment.boxes[0].weight = Weight::whole(40);
  avoid(HazardSet::faults());
  EXPECT_FALSE(takes("a", {}, {1, 6, 4}));
  ASSERT_TRUE(takes("a", {}, {4, 2, 3}));
  EXPECT_EQ(heuristics::shift_of(*problem, state->hold(), state->blocks()), size_of(420, 80, 0));
  avoid(HazardSet::all());
  EXPECT_FALSE(takes("a", {}, {4, 2, 3})) << "the shift would leave a gap";
}

}  // namespace
}  // namespace estiva::testing
