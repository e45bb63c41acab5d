#include "heuristics/kernel/kernel.hpp"

#include <gtest/gtest.h>

#include "heuristics/convert/problem_of.hpp"
#include "heuristics/tabu/moves.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using namespace heuristics;  // NOLINT(google-build-using-namespace): all of it is under test.

/// A plate to put on a base of stop 1, which stands away from both ends of the hold.
struct Overhang {
  explicit Overhang(std::int64_t plate_stop)
      : shipment{.trucks = {truck("van", size_of(9, 4, 3))},
                 .boxes = {box("base", size_of(4, 4, 2)),
                           box("plate", size_of(4, 4, 1), 1, plate_stop)}} {
    const Sequence steps{{0}, {1}};
    kernel.reset(problem.holds[0], steps);
    kernel.place({1 - plate, {3, 0, 0}, {4, 4, 2}});
  }

  std::optional<Cells> spot(const PlacementPolicy& policy) {
    const std::optional<Block> block = kernel.find({plate, 1, Step::kAnyOrientation, policy}, 1);
    return block ? std::optional(block->low) : std::nullopt;
  }

  Shipment shipment;
  Problem problem = problem_of(shipment);
  int plate = problem.kinds[0].volume < problem.kinds[1].volume ? 0 : 1;
  Kernel kernel{problem, scalar_scans()};
};

TEST(Kernel, SlidesABoxJustFarEnoughToBeSupported) {
  Overhang load(1);
  EXPECT_EQ(load.spot({}), (Cells{2, 0, 2}));
  EXPECT_EQ(load.spot({.from_door = true}), (Cells{4, 0, 2}));
  EXPECT_EQ(load.spot({.flush = true}), (Cells{3, 0, 2}));
}

TEST(Kernel, NeverPutsALaterStopOnAnEarlierOne) {
  EXPECT_EQ(Overhang(2).spot({}), std::nullopt);
}

Sequence random_sequence(const Problem& problem, Moves& moves) {
  Sequence steps;
  for (const Kind& kind : problem.kinds) {
    moves.insert(steps, {static_cast<int>(steps.size()), kind.count, Step::kAnyOrientation,
                         moves.random_policy()});
  }
  return steps;
}

/// Walks from neighbour to neighbour with one decoder, and decodes each afresh with another.
void expect_same_loads(const Problem& problem, const Scans& scans, std::uint64_t seed) {
  const Parameters parameters;
  Budget budget;
  Random random(seed);
  Moves moves(problem, parameters, random);
  const std::vector<double> values(problem.kinds.size(), 1);
  Decoder walker(problem, scans, budget);
  Decoder fresh(problem, scalar_scans(), budget);
  walker.start(0, random_sequence(problem, moves), values, TieBreak::depth);
  for (int i = 0; i < 12; ++i) {
    Sequence neighbour = walker.sequence();
    moves.prepare(walker);
    const std::optional<Move> move = moves.apply(neighbour);
    if (!move) continue;
    fresh.start(0, neighbour, values, TieBreak::depth);
    if (const auto trial = walker.attempt(neighbour, move->change, {1e300, 0})) {
      ASSERT_EQ(trial->layout, fresh.current().layout) << scans.name << ", seed " << seed;
    }
    if (i % 2 == 0) continue;
    walker.accept(neighbour, move->change);
    Load walked;
    Load expected;
    walker.copy_load(walked);
    fresh.copy_load(expected);
    ASSERT_EQ(walked.blocks, expected.blocks) << scans.name << ", seed " << seed;
  }
}

TEST(KernelProperty, EveryInstructionSetDecodesFromAChangeAsScalarDoesFromTheStart) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Shipment shipment = random_shipment(seed);
    const Problem problem = problem_of(shipment);
    if (problem.kinds.empty()) continue;
    for (const Scans* scans : available_scans()) expect_same_loads(problem, *scans, seed);
  }
}

}  // namespace
}  // namespace estiva::testing
