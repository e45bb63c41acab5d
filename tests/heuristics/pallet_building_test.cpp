// Pallets planned alone, which shows how they are built.
#include <gmock/gmock.h>

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/pallets.hpp"
#include "core/steps.hpp"
#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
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
  EXPECT_THAT(contents_of(plan.pallets[0].load),
              ElementsAre(PickLine{1, 8}, PickLine{0, 23}, PickLine{2, 2}));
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

TEST(PalletBuilding, AHeavyRemainderGoesBesideLightGoodsAndNotOnThem) {
  const Shipment shipment = for_pallets(
      {carton("wafers", size_of(40, 25, 20), 24, 1), carton("tins", size_of(40, 25, 20), 2, 9)});
  const Plan plan = planned(shipment, 300);
  ASSERT_THAT(plan.pallets, SizeIs(1));
  for (const Placement& box : plan.pallets[0].load.boxes) {
    if (box.box == 1) {
      EXPECT_LE(box.place.low[kZ], units(20));
    }
  }
}

Length top_of(const BuiltPallet& pallet) {
  Length top = 0;
  for (const Placement& box : pallet.load.boxes) top = std::max(top, box.place.high[kZ]);
  return top;
}

TEST(PalletBuilding, AMixedPalletIsBuiltAsLowAsItCanBe) {
  // In whole layers and remainders these stand 70 high. Side by side they fill 60 exactly.
  const Plan plan = planned(
      for_pallets({carton("flat", size_of(60, 50, 20), 6), carton("tall", size_of(60, 50, 30), 4)}),
      300);
  ASSERT_THAT(plan.pallets, SizeIs(1));
  EXPECT_EQ(top_of(plan.pallets[0]), units(60));
  EXPECT_LE(count_steps(plan.pallets[0].load), 4);
}

TEST(PalletBuilding, WholeLayersAreGivenUpToSaveAPallet) {
  // Layers of 30 and of 40 leave 10 or 20 of the height unused, but columns of both do not.
  const Plan plan = planned(
      for_pallets({carton("a", size_of(60, 100, 30), 4), carton("b", size_of(60, 100, 40), 2),
                   carton("c", size_of(120, 40, 50), 4), carton("d", size_of(120, 20, 100), 1)}),
      300);
  EXPECT_THAT(plan.pallets, SizeIs(2));
}

TEST(PalletBuilding, AnOverhangTakesMoreBoxesALayer) {
  Shipment shipment = for_pallets({carton("a", size_of(41, 34, 25), 36)});
  EXPECT_THAT(planned(shipment, 10).pallets, SizeIs(2));
  set_overhang(shipment.pallets[0], units(2));
  Plan plan = planned(shipment, 10);
  ASSERT_THAT(plan.pallets, SizeIs(1));
  EXPECT_EQ(as_box(shipment, plan.pallets[0]).sides, size_of(124, 104, 115));

  shipment.rules.support = {Share::kOne * 99 / 100};
  EXPECT_THAT(sentences(check_plan(shipment, plan)),
              ::testing::Contains(HasSubstr("of its base on the deck")));
  EXPECT_THAT(planned(shipment, 10).pallets, SizeIs(2));
}

TEST(PalletBuilding, SmallBoxesKeepToTheDeckUnderAWideOverhang) {
  Shipment shipment =
      for_pallets({carton("tin", size_of(8, 8, 10), 7), carton("jar", size_of(9, 7, 13), 5),
                   carton("board", size_of(150, 130, 2), 1)});
  set_overhang(shipment.pallets[0], units(15));
  const Plan plan = planned(shipment, 50);
  EXPECT_THAT(plan.pallets, SizeIs(1));
  ASSERT_THAT(plan.left, SizeIs(1));
  EXPECT_THAT(words_for(plan.left[0].reason), HasSubstr("too large for its pallet"));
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
