// Pallets planned alone, which shows how they are built.
#include <gmock/gmock.h>

#include "core/hazard_details.hpp"
#include "core/pallets.hpp"
#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Pair;
using ::testing::SizeIs;

Shipment for_pallets(std::vector<Box> boxes) {
  return {.boxes = std::move(boxes), .pallets = {pallet("p", size_of(120, 100, 115), 15)}};
}

/// Where its boxes are, seen from above.
std::vector<std::array<Length, 4>> outline_of(const std::vector<Placement>& layer) {
  std::vector<std::array<Length, 4>> boxes;
  boxes.reserve(layer.size());
  for (const auto& [row, at] : layer)
    boxes.push_back({at.low[kX], at.low[kY], at.high[kX], at.high[kY]});
  return boxes;
}

TEST(PalletBuilding, AFullPalletHasTheBestPatternWithAlternateLayersInterlocked) {
  // A plain grid takes 9.
  const Plan plan = planned(for_pallets({carton("a", size_of(40, 30, 25), 80, 5)}), 10);
  ASSERT_THAT(plan.pallets, SizeIs(2));
  const auto layers = layers_of(plan.pallets[0]);
  ASSERT_THAT(layers, Each(SizeIs(10)));
  EXPECT_NE(outline_of(layers[0]), outline_of(layers[1]));
  EXPECT_EQ(outline_of(layers[0]), outline_of(layers[2]));
  EXPECT_THAT(alike_pallets(plan.pallets), ElementsAre(SizeIs(2)));
  EXPECT_TRUE(summary_of(plan).optimal);
}

TEST(PalletBuilding, LayersStayInColumnsWhereInterlockingWouldLoseSupport) {
  Shipment shipment = for_pallets({carton("a", size_of(50, 33, 25), 28)});
  shipment.rules.support = Share::whole(1);
  const Plan plan = planned(shipment, 10);
  ASSERT_THAT(plan.pallets, SizeIs(1));
  const auto layers = layers_of(plan.pallets[0]);
  EXPECT_EQ(outline_of(layers[0]), outline_of(layers[1]));
}

TEST(PalletBuilding, TheCataloguesLayersAreKeptThoughMoreWouldFit) {
  Shipment shipment = for_pallets({carton("a", size_of(40, 30, 25), 48)});
  shipment.boxes[0].boxes_per_layer = 8;
  shipment.boxes[0].layers_per_pallet = 3;
  const Plan plan = planned(shipment, 10);
  ASSERT_THAT(plan.pallets, SizeIs(2));
  EXPECT_THAT(layers_of(plan.pallets[1]), ElementsAre(SizeIs(8), SizeIs(8), SizeIs(8)));
  EXPECT_THAT(warnings_of(shipment, plan), SizeIs(0));
}

TEST(PalletBuilding, ACatalogueThatCannotBeKeptIsWarnedOf) {
  Shipment shipment = for_pallets({carton("a", size_of(40, 30, 25), 50)});
  shipment.boxes[0].boxes_per_layer = 10;
  shipment.boxes[0].layers_per_pallet = 5;
  EXPECT_THAT(warnings_of(shipment, planned(shipment, 10)), ElementsAre(HasSubstr("catalogue")));
}

TEST(PalletBuilding, WholeLayersGoHeavyBelowAndTheRemaindersOnTop) {
  const Plan plan = planned(for_pallets({carton("light", size_of(40, 30, 20), 23, 2),
                                         carton("heavy", size_of(60, 50, 20), 8, 20),
                                         carton("odd", size_of(30, 30, 20), 2, 1)}),
                            10);
  ASSERT_THAT(plan.pallets, SizeIs(1));
  EXPECT_THAT(contents_of(plan.pallets[0]), ElementsAre(Pair(1, 8), Pair(0, 23), Pair(2, 2)));
  EXPECT_THAT(layers_of(plan.pallets[0]),
              ElementsAre(SizeIs(4), SizeIs(4), SizeIs(10), SizeIs(10), SizeIs(5)));
}

TEST(PalletBuilding, AHeavyRemainderDoesNotCrushLightLayers) {
  const Shipment shipment = for_pallets(
      {carton("wafers", size_of(40, 30, 20), 30, 1), carton("anvil", size_of(40, 30, 20), 1, 200)});
  const Plan plan = planned(shipment, 10);
  EXPECT_EQ(count_loaded(plan), 31);
  EXPECT_EQ(count_hazards(plan), 0);
}

TEST(PalletBuilding, ThePayloadAndEachBoxsOwnRulesLimitTheLayers) {
  Shipment shipment = for_pallets({carton("a", size_of(60, 50, 10), 24, 10)});
  const auto pallets = [](const Shipment& it) { return planned(it, 10).pallets.size(); };
  EXPECT_EQ(pallets(shipment), 1);
  Shipment weak = shipment;
  weak.boxes[0].max_load = Weight::whole(20);
  EXPECT_EQ(pallets(weak), 2);
  weak.boxes[0].max_layers = 2;
  EXPECT_EQ(pallets(weak), 3);
  shipment.pallets[0].payload = Weight::whole(30);
  EXPECT_EQ(pallets(shipment), 8);
}

TEST(PalletBuilding, BoxesWithOtherDatesShareAPalletOnlyIfOneDaySuitsThem) {
  Shipment shipment =
      for_pallets({carton("a", size_of(60, 50, 10), 4), carton("b", size_of(60, 50, 10), 4)});
  shipment.boxes[0].window = {1, 3};
  shipment.boxes[1].window = {3, 5};
  EXPECT_THAT(planned(shipment, 10).pallets, SizeIs(1));
  shipment.boxes[1].window = {4, 5};
  EXPECT_THAT(planned(shipment, 10).pallets, SizeIs(2));
}

TEST(PalletBuilding, TheSearchPacksManyDifferentBoxesTighterThanPickingDoes) {
  heuristics::Random random(1);
  Shipment shipment = for_pallets({});
  const auto side = [&] { return 20 + random.below<std::int64_t>(30); };
  for (int i = 0; i < 60; ++i) {
    const Size sides{units(side()), units(side()), units(side())};
    shipment.boxes.push_back(carton(std::to_string(i), sides, 1));
  }
  const std::atomic<bool> cancelled = true;
  heuristics::Settings unsearched = settings_for(0);
  unsearched.cancelled = &cancelled;
  EXPECT_LT(planned(shipment, 50).pallets.size(),
            heuristics::plan_shipment(shipment, unsearched).plan.pallets.size());
}

TEST(PalletBuilding, WhatCannotGoOnItsPalletIsLeftWithThatReason) {
  Shipment shipment =
      for_pallets({carton("anvil", size_of(10, 10, 10), 1, 51), box("loose", size_of(1, 1, 1)),
                   carton("tall", size_of(10, 10, 101), 1)});
  shipment.pallets[0].payload = Weight::whole(50);
  std::vector<Reason> reasons;
  for (const LeftBoxes& left : planned(shipment, 10).left) reasons.push_back(left.reason);
  EXPECT_THAT(sentences(reasons),
              ElementsAre("heavier than the payload of its pallet \"p\"",
                          HasSubstr("names no pallet"), "too large for its pallet \"p\""));
}

}  // namespace
}  // namespace estiva::testing
