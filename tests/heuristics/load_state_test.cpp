#include "heuristics/state/load_state.hpp"

#include <gtest/gtest.h>

#include "heuristics/convert/problem_of.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using heuristics::Block;
using heuristics::LoadState;
using heuristics::Problem;
using heuristics::Random;

/// A block of boxes still to be had, with its corner on the faces of others, or near them.
Block random_block(const Problem& problem, const LoadState& state, Random& random) {
  Block block{random.below(static_cast<int>(problem.kinds.size()))};
  const auto& orientations = problem.kind(block.kind).orientations;
  block.size = orientations[random.below(orientations.size())].size;
  if (random.chance(0.3)) block.copies[random.below(std::size_t{3})] = 2;
  if (state.blocks().empty()) return block;
  const heuristics::Region near = state.blocks()[random.below(state.blocks().size())].region();
  block.low = near.low;
  const std::size_t axis = random.below(std::size_t{3});
  block.low[axis] = near.high[axis];
  if (random.chance(0.3)) block.low[(axis + 1) % 2] += random.below(block.size[(axis + 1) % 2]) / 2;
  return block;
}

/// What the checker finds wrong with the truck, apart from how it came by its boxes.
bool has_faults(const Shipment& shipment, const Problem& problem, std::span<const Block> blocks) {
  const Plan plan = to_plan(shipment, problem, {{heuristics::load_of(problem, 0, blocks)}, {}});
  return std::ranges::any_of(check_plan(shipment, plan),
                             [](const Fault& fault) { return fault.truck.has_value(); });
}

TEST(LoadStateProperty, TheCheckerPassesAllThatItAdmitsAlsoAfterBlocksAreTakenOut) {
  int admitted = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Shipment shipment = random_shipment(seed);
    for (Box& row : shipment.boxes) {
      row.quantity = 100;
      row.group = "";
    }
    const Problem problem = heuristics::problem_of(shipment);
    if (problem.kinds.empty()) continue;
    Random random(seed);
    LoadState state(problem, *heuristics::available_scans().front());
    state.reset(problem.holds[0]);
    for (int i = 0; i < 50; ++i) {
      if (random.chance(0.05)) state.truncate(random.below(state.blocks().size() + 1));
      if (!state.try_place(random_block(problem, state, random))) continue;
      ++admitted;
      ASSERT_FALSE(has_faults(shipment, problem, state.blocks())) << "seed " << seed;
    }
  }
  EXPECT_GT(admitted, 500);
}

TEST(LoadState, AWallKeepsOutLaterStopsAndGivesWayWhenItsBlocksAreTakenOut) {
  const Shipment shipment{
      .trucks = {truck("van", size_of(4, 2, 1))},
      .boxes = {box("first", size_of(1, 1, 1), 4, 1), box("last", size_of(1, 1, 1), 4, 2)}};
  const Problem problem = heuristics::problem_of(shipment);
  const auto at = [&](const char* id, int x, int y) {
    return Block{kind_named(problem, id), {x, y, 0}, {1, 1, 1}};
  };
  LoadState state(problem, heuristics::scalar_scans());
  state.reset(problem.holds[0]);
  state.place(at("last", 0, 0));
  state.place(at("first", 1, 0));
  state.wall_off(2);
  EXPECT_FALSE(state.admits(at("first", 0, 1)));
  EXPECT_FALSE(state.admits(at("last", 2, 0)));
  EXPECT_TRUE(state.try_place(at("first", 2, 0)));
  state.truncate(1);
  EXPECT_TRUE(state.admits(at("last", 1, 0)));
  EXPECT_FALSE(state.admits(at("last", 0, 0)));
}

#ifndef NDEBUG
TEST(LoadStateDeathTest, PlacingWhatIsNotAdmittedFailsAnAssertion) {
  const Shipment shipment{.trucks = {truck("van", size_of(4, 4, 4))},
                          .boxes = {box("a", size_of(1, 1, 1), 2)}};
  const Problem problem = heuristics::problem_of(shipment);
  LoadState state(problem, heuristics::scalar_scans());
  state.reset(problem.holds[0]);
  EXPECT_DEATH(state.place({0, {0, 0, 2}, {1, 1, 1}}), "admits");
}
#endif

}  // namespace
}  // namespace estiva::testing
