#include <gtest/gtest.h>

#include "core/bounds/pallet.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/methods/pattern_loading.hpp"
#include "heuristics/patterns/stacked_cuts.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

using namespace heuristics;  // NOLINT(google-build-using-namespace): all of it is under test.

/// How many boxes the blocks have, or -1 if a load state refuses them in that hold.
int boxes_if_valid(const Cells& hold, const Box& carton, const std::vector<Block>& blocks) {
  Shipment shipment{.trucks = {truck("hold", size_of(hold[kX], hold[kY], hold[kZ]))},
                    .boxes = {carton, box("makes a cell one unit", size_of(1, 1, 1))}};
  shipment.boxes[0].quantity = 10'000;
  const Problem problem = problem_of(shipment);
  const Settings settings;
  const Load load = load_of(problem, 0, blocks);
  return SearchContext(problem, settings).is_valid(load) ? count_of(lots_of(load.steps)) : -1;
}

TEST(RowLengths, AreTheSumsOfTheSides) {
  const RowLengths lengths(std::array{5, 3}, 12, 100);
  std::vector<Cell> all;
  all.reserve(lengths.size());
  for (std::size_t i = 0; i < lengths.size(); ++i) all.push_back(lengths[i]);
  EXPECT_EQ(all, (std::vector{0, 3, 5, 6, 8, 9, 10, 11, 12}));
  EXPECT_EQ(lengths[lengths.within(7)], 6);
  EXPECT_EQ(lengths.cuts_of(lengths.within(11)), (std::vector{3, 5, 6, 8}));
}

TEST(RowLengths, KeepToTheirLimitAndStillReachTheEnd) {
  const RowLengths lengths(std::array{101, 77}, 1'000'000, 200);
  EXPECT_LE(lengths.size(), 201U);
  EXPECT_GT(lengths[lengths.last()], 1'000'000 - 77);
}

TEST(LayerTable, WindsFourBoxesRoundAHole) {
  LayerTable table({5, 5}, {3, 2, 1});
  EXPECT_EQ(table.count({5, 5}), 3);
  table.improve(1000);
  EXPECT_EQ(boxes_if_valid({5, 5, 1}, box("a", size_of(3, 2, 1)), table.blocks({5, 5})), 4);
}

TEST(LShapes, HoldOneMoreThanFiveBlocks) {
  LayerTable table({49, 28}, {8, 3, 1});
  while (table.improve(1'000'000)) {
  }
  ASSERT_EQ(table.count({49, 28}), 56);
  LShapes shapes(table, {49, 28});
  EXPECT_EQ(shapes.holds(57, 10), std::nullopt);
  EXPECT_EQ(shapes.holds(57, 100'000'000), true);
  EXPECT_EQ(boxes_if_valid({49, 28, 1}, box("a", size_of(8, 3, 1)), shapes.blocks()), 57);
}

TEST(LayerProperty, EveryLayerIsValidAndWithinTheBound) {
  Random random(1);
  int proven = 0;
  constexpr int kCases = 150;
  for (int i = 0; i < kCases; ++i) {
    const Cells size{4 + random.below(8), 2 + random.below(2), 1};
    const Sides floor{size[kX] + random.below(16), size[kX] + random.below(10)};
    SCOPED_TRACE(i);
    LayerTable table(floor, size);
    while (table.improve(1'000'000)) {
    }
    LShapes shapes(table, floor);
    const int count =
        table.count(floor) + (shapes.holds(table.count(floor) + 1, 20'000) == true ? 1 : 0);
    EXPECT_EQ(boxes_if_valid({floor[kX], floor[kY], 1}, box("a", size_of(size[kX], size[kY], 1)),
                             shapes.blocks()),
              count);
    const std::int64_t most = bounds::most_in_layer({floor[kX], floor[kY]}, {size[kX], size[kY]});
    EXPECT_LE(count, most);
    proven += count == most ? 1 : 0;
  }
  EXPECT_GT(proven, kCases * 9 / 10);
}

TEST(StackedCutsProperty, EveryBoxIsSupportedAndNoGridHasMore) {
  Random random(2);
  for (int i = 0; i < 40; ++i) {
    Cells size{9 + random.below(9), 6 + random.below(3), 3 + random.below(3)};
    const Cells hold{30 + random.below(40), 18 + random.below(14), 18 + random.below(14)};
    Box carton = box("a", size_of(size[kX], size[kY], size[kZ]));
    carton.vertical = {true, true, true};
    std::vector<Orientation> orientations;
    int in_a_grid = 0;
    do {
      orientations.push_back({size});
      in_a_grid = std::max(in_a_grid,
                           (hold[kX] / size[kX]) * (hold[kY] / size[kY]) * (hold[kZ] / size[kZ]));
    } while (std::ranges::prev_permutation(size).found);
    Budget budget;
    EXPECT_GE(boxes_if_valid(hold, carton, stacked_cuts(hold, orientations, 0.75, budget)),
              in_a_grid)
        << i;
  }
}

Shipment cartons_for_a_container(std::int64_t count) {
  return {.trucks = {truck("container", size_of(589, 235, 239))},
          .boxes = {box("carton", size_of(88, 40, 47), count)}};
}

TEST(PatternLoading, SavesAContainerAndTheBoundProvesIt) {
  Search search(cartons_for_a_container(1750));
  ASSERT_GT(search.trucks(), 10U);
  PatternLoading method(search.context, search.incumbent);
  search.run(method, 200);
  EXPECT_EQ(search.trucks(), 10U);
  EXPECT_TRUE(search.incumbent.is_proven());
  EXPECT_TRUE(search.passes_the_checker());
  EXPECT_EQ(method.suitability(), 0);
}

TEST(PatternLoading, GivesThePlacesToSeveralStopsInTurn) {
  Shipment shipment = cartons_for_a_container(0);
  shipment.boxes.clear();
  for (int stop = 1; stop <= 7; ++stop)
    shipment.boxes.push_back(box(std::to_string(stop), size_of(88, 40, 47), 25, stop));
  Search search(shipment);
  ASSERT_EQ(search.trucks(), 2U);
  PatternLoading method(search.context, search.incumbent);
  search.run(method, 200);
  EXPECT_EQ(search.trucks(), 1U);
  EXPECT_TRUE(search.passes_the_checker());
}

TEST(PatternLoading, KeepsToThePayloadAndTakesOtherSizesAlong) {
  Shipment shipment = cartons_for_a_container(350);
  shipment.boxes[0].weight = Weight::whole(10);
  shipment.boxes.push_back(box("sample", size_of(9, 9, 3), 4));
  for (const auto& [payload, trucks] : {std::pair(1750, 2U), {1749, 3U}}) {
    shipment.trucks[0].payload = Weight::whole(payload);
    Search search(shipment);
    PatternLoading method(search.context, search.incumbent);
    search.run(method, 200);
    EXPECT_EQ(search.trucks(), trucks);
    EXPECT_TRUE(search.passes_the_checker());
  }
}

}  // namespace
}  // namespace estiva::testing
