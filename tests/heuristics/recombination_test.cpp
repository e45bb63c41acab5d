#include "heuristics/methods/recombination.hpp"

#include <gtest/gtest.h>

#include "heuristics/fleet/beam_loader.hpp"
#include "heuristics/methods/mix_search.hpp"
#include "heuristics/stages/shared_best.hpp"
#include "heuristics/thresholds.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using namespace heuristics;  // NOLINT(google-build-using-namespace): all of it is under test.

/// They fill ten vans exactly, as 4 + 3 + 3. Longest first, they take twelve.
Shipment thirty_rods() {
  return {.trucks = {truck("van", size_of(10, 1, 1), 7)},
          .boxes = {box("four", size_of(4, 1, 1), 10), box("three", size_of(3, 1, 1), 20)}};
}

Load load_of_rods(const Problem& problem, int fours, int threes) {
  std::vector<Block> blocks;
  if (fours > 0) blocks.push_back({kind_named(problem, "four"), {}, {4, 1, 1}, {fours, 1, 1}});
  if (threes > 0)
    blocks.push_back({kind_named(problem, "three"), {4 * fours, 0, 0}, {3, 1, 1}, {threes, 1, 1}});
  return load_of(problem, 0, blocks);
}

TEST(LoadPool, KeepsOneLoadOfEachSetOfBoxesOnceOpen) {
  const Search search(thirty_rods());
  LoadPool pool(search.problem);
  pool.add(load_of_rods(search.problem, 2, 0));
  EXPECT_TRUE(pool.entries().empty());
  pool.open();
  for (const int threes : {1, 2, 1}) pool.add(load_of_rods(search.problem, 1, threes));
  EXPECT_EQ(pool.entries().size(), 2U);
  pool.keep({false, true});
  pool.add(load_of_rods(search.problem, 1, 1));
  EXPECT_EQ(pool.entries().size(), 2U);
}

TEST(LoadPool, PassesLoadsBetweenThreadsOnce) {
  const Shipment thirty = thirty_rods();
  const Search search(thirty);
  const Settings settings{.threads = 2};
  SharedBest shared(thirty, search.problem, settings);
  std::array pools{LoadPool(search.problem), LoadPool(search.problem)};
  for (LoadPool& pool : pools) pool.open();
  pools[0].add(load_of_rods(search.problem, 2, 0));
  shared.trade(pools[0], 0);
  shared.trade(pools[1], 1);
  EXPECT_EQ(pools[1].entries().size(), 1U);
  EXPECT_TRUE(pools[1].trade({}).empty());
}

TEST(LoadPool, GetsTheRolloutsThatTheBeamThrowsAway) {
  Shipment shipment = thirty_rods();
  shipment.boxes.push_back(box("five", size_of(5, 1, 1), 4));
  Search search(shipment);
  search.context.pool.open();
  BeamLoader(search.context).load(0, search.incumbent.cargo(), 100);
  EXPECT_GE(search.context.pool.entries().size(), 2U);
}

TEST(CoverLp, TakesFractionsOfTheBestLoads) {
  Search search(thirty_rods());
  LoadPool& pool = search.context.pool;
  pool.open();
  pool.add(load_of_rods(search.problem, 2, 0));
  pool.add(load_of_rods(search.problem, 0, 3));
  CoverLp lp(search.problem, pool);
  lp.require(search.incumbent.cargo(), {30});
  EXPECT_NEAR(lp.solve(search.context.budget), 7 * (5 + 20.0 / 3), 1e-6);
  pool.add(load_of_rods(search.problem, 1, 2));
  EXPECT_NEAR(lp.solve(search.context.budget), 70, 1e-6);
  lp.thin_pool();
  ASSERT_EQ(lp.shares().size(), 1U);
  EXPECT_EQ(count_of(pool.entries()[lp.shares()[0].entry].lots), 3);
  // Nine vans leave three rods, which are charged as if they had no load.
  lp.require(search.incumbent.cargo(), {9});
  EXPECT_GT(lp.solve(search.context.budget), 70);
}

TEST(Dive, CutsALoadDownToTheBoxesThatRemain) {
  Search search(thirty_rods());
  const std::vector<Lot> wanted{{kind_named(search.problem, "three"), 1}};
  const Load rest =
      cut_down_to(search.context, load_of_rods(search.problem, 1, 2), wanted).value_or(Load{});
  EXPECT_EQ(lots_of(rest.steps), wanted);
  EXPECT_TRUE(search.context.is_valid(rest));
}

TEST(Recombination, ChoosesTheLoadsThatFillEveryTruck) {
  Search search(thirty_rods());
  ASSERT_EQ(search.trucks(), 12U);
  ASSERT_TRUE(Recombination::suits(search.context, search.incumbent));
  Recombination method(search.context, search.incumbent);
  search.context.pool.add(load_of_rods(search.problem, 1, 2));
  search.context.budget.count_work(thresholds::kCoverDelay);
  search.run(method, 40);
  EXPECT_EQ(search.trucks(), 10U);
  EXPECT_TRUE(search.passes_the_checker());
}

TEST(RecombinationProperty, KeepsEveryRule) {
  int improved = 0;
  for (std::uint64_t seed = 1; seed <= 60; ++seed) {
    Shipment shipment = random_shipment(seed);
    if (seed % 2 == 0) add_stops_obstacles_and_fillers(seed, shipment);
    Search search(shipment, settings_for(1500));
    if (!Recombination::suits(search.context, search.incumbent)) continue;
    const Money before = search.incumbent.score().price;
    Recombination method(search.context, search.incumbent);
    // Another search fills the pool, and keeps its solutions to itself.
    Incumbent other(search.context, search.bounds, search.incumbent.cargo());
    MixSearch mixes(search.context, other, 1);
    for (int i = 0; i < 20 && mixes.suitability() > 0; ++i) mixes.step();
    search.context.budget.count_work(thresholds::kCoverDelay);
    search.run(method, 40);
    EXPECT_TRUE(search.passes_the_checker()) << seed;
    improved += search.incumbent.score().price < before ? 1 : 0;
  }
  EXPECT_GE(improved, 3);
}

}  // namespace
}  // namespace estiva::testing
