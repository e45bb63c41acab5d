// Hazard removal, `safe` and the tie-breaks, through the planner.
#include <gmock/gmock.h>

#include "core/hazard_details.hpp"
#include "core/truck_figures.hpp"
#include "heuristics/model/load.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/example_shipments.hpp"

namespace estiva::testing {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;

Plan planned_without_refining(const Shipment& shipment) {
  heuristics::Settings settings = settings_for(2000);
  settings.parameters.hazard_patience = 0;
  settings.parameters.tie_break_iterations = 0;
  return heuristics::plan_shipment(shipment, settings).plan;
}

Shipment pallets_in_a_trailer(Size sides, std::int64_t count, std::int64_t kilograms) {
  Shipment shipment{.trucks = {truck("trailer", size_of(1460, 248, 275))},
                    .boxes = {box("pallet", sides, count)}};
  shipment.trucks[0].payload = Weight::whole(27'000);
  shipment.boxes[0].weight = Weight::whole(kilograms);
  return shipment;
}

/// Two boxes that fit one van only if the heavy one goes on the light one.
Shipment anvil_and_cake() {
  Shipment shipment{
      .trucks = {truck("van", size_of(100, 100, 100), 70)},
      .boxes = {box("cake", size_of(100, 100, 50)), box("anvil", size_of(100, 100, 50))}};
  shipment.boxes[1].weight = Weight::whole(500);
  shipment.boxes[1].stackable = false;
  return shipment;
}

int pieces_in(const TruckLoad& load) {
  std::vector<heuristics::Block> blocks;
  for (const auto& [row, place] : load.boxes) {
    heuristics::Block& block = blocks.emplace_back(heuristics::Block{static_cast<int>(row)});
    for (const std::size_t axis : kAxes) {
      block.low[axis] = static_cast<heuristics::Cell>(place.low[axis]);
      block.size[axis] = static_cast<heuristics::Cell>(place.size()[axis]);
    }
  }
  return heuristics::count_pieces(blocks);
}

std::vector<int> trucks_by_row(const Shipment& shipment, const Plan& plan) {
  std::vector<int> trucks(shipment.boxes.size());
  for (const TruckLoad& load : plan.trucks) {
    for (std::size_t row = 0; row < trucks.size(); ++row)
      trucks[row] += std::ranges::count(load.boxes, row, &Placement::box) > 0 ? 1 : 0;
  }
  return trucks;
}

TEST(HazardRemoval, ACartonRoundLosesItsHazardsAndKeepsItsRowsTogether) {
  const Shipment shipment = carton_round(4, 0.86);
  const Plan before = planned_without_refining(shipment);
  ASSERT_GT(count_hazards(before), 0);
  const Plan plan = planned(shipment);
  ASSERT_EQ(plan.trucks.size(), 1U);
  EXPECT_EQ(count_hazards(plan), 0);
  EXPECT_TRUE(summary_of(plan).optimal);
  EXPECT_FALSE(plan.safe_alternative);
  EXPECT_LT(pieces_in(plan.trucks[0]), pieces_in(before.trucks.at(0)));
}

TEST(HazardRemoval, TwoFullTrucksShareTheirBoxesOutAnew) {
  const Shipment shipment = carton_round(4, 1.74);
  ASSERT_GT(count_hazards(planned_without_refining(shipment)), 0);
  const Plan plan = planned(shipment, 5000);
  EXPECT_EQ(plan.trucks.size(), 2U);
  EXPECT_EQ(count_hazards(plan), 0);
}

TEST(HazardRemoval, HeavyPalletsGoInOneLayerAlongTheFloor) {
  Shipment shipment = pallets_in_a_trailer(size_of(120, 100, 110), 22, 1050);
  for (const bool has_axles : {false, true}) {
    if (has_axles) shipment.trucks[0].axles = axles(120, 10'000, 1080, 19'000);
    ASSERT_GT(count_hazards(planned_without_refining(shipment)), 0);
    const Plan plan = planned(shipment);
    EXPECT_EQ(count_hazards(plan), 0);
    for (const Placement& box : plan.trucks.at(0).boxes) EXPECT_EQ(box.place.low[kZ], 0);
  }
}

TEST(HazardRemoval, HeavyPalletsStandInCentredRowsFromTheFrontWall) {
  for (const bool safe : {false, true}) {
    Shipment shipment = pallets_in_a_trailer(size_of(120, 100, 90), 12, 1400);
    shipment.rules.safe = safe;
    const Plan plan = planned(shipment);
    EXPECT_EQ(count_hazards(plan), 0);
    const std::vector<Placement>& boxes = plan.trucks.at(0).boxes;
    Length end = 0;
    for (const Placement& box : boxes) {
      EXPECT_EQ(box.place.low[kZ], 0);
      EXPECT_LE(box.place.low[kX], end);
      end = std::max(end, box.place.high[kX]);
    }
    const Point centre = centre_of_gravity(shipment, plan.trucks[0]).value_or(Point{});
    EXPECT_EQ(2 * centre[kY], shipment.trucks[0].hold[kY]);
  }
}

TEST(HazardRemoval, NeverCostsFreightAndSaysWhatSafetyWould) {
  const Plan plan = planned(anvil_and_cake());
  EXPECT_TRUE(summary_of(plan).optimal);
  EXPECT_EQ(tally_of(plan.trucks.at(0).hazards), "may be crushed (1)");
  EXPECT_EQ(words_for(plan.safe_alternative.value_or(SafeAlternative{})),
            "The best safe plan found takes 2 trucks for a freight of 140.");
}

TEST(HazardRemoval, WhatMustStayDoesNotKeepTheOtherHazards) {
  Shipment shipment = carton_round(3, 0.8);
  // No load is in trim once the truck has only its last stop aboard.
  shipment.boxes.back().weight = Weight::whole(200);
  Weight all;
  for (const Box& row : shipment.boxes) all += row.weight * row.quantity;
  shipment.trucks[0].payload = all;
  ASSERT_TRUE(planned_without_refining(shipment).trucks.at(0).hazards.at(0).box);
  const Plan plan = planned(shipment);
  ASSERT_EQ(plan.trucks.size(), 1U);
  EXPECT_GT(count_hazards(plan), 0);
  for (const Hazard& hazard : plan.trucks[0].hazards)
    EXPECT_FALSE(hazard.box) << name_of(hazard.kind);
}

TEST(Safe, PaysForAnotherTruckAndProvesNothingByIt) {
  Shipment shipment = anvil_and_cake();
  shipment.rules.safe = true;
  const Plan plan = planned(shipment, 200);
  EXPECT_EQ(plan.trucks.size(), 2U);
  EXPECT_FALSE(summary_of(plan).optimal);
  EXPECT_EQ(summary_of(plan).lower_bound, Money::whole(70));
}

TEST(Safe, IsTheReasonOnlyForTheBoxesThatItKeepsOut) {
  Shipment shipment = anvil_and_cake();
  shipment.rules.safe = true;
  shipment.trucks[0].available = 1;
  const auto codes = [&] {
    std::vector<ReasonCode> found;
    for (const LeftBoxes& left : planned(shipment, 200).left) found.push_back(left.reason.code);
    return found;
  };
  EXPECT_THAT(codes(), ElementsAre(ReasonCode::no_safe_place));
  shipment.boxes[0].stackable = false;
  EXPECT_THAT(codes(), ElementsAre(ReasonCode::no_room));
}

TEST(Safe, CentresOneHeavyBoxAndListsTheGap) {
  Shipment shipment = pallets_in_a_trailer(size_of(200, 100, 100), 1, 25'000);
  shipment.rules.safe = true;
  const Plan plan = planned(shipment, 200);
  EXPECT_EQ(centre_of_gravity(shipment, plan.trucks.at(0)), size_of(730, 124, 50));
  EXPECT_EQ(tally_of(plan.trucks[0].hazards), "gap to brace (1)");
}

TEST(TieBreaks, EuroPalletsTakeTheFewestLoadingMetres) {
  for (std::int64_t count = 2; count <= 34; ++count) {
    const Shipment shipment = pallets_in_a_trailer(size_of(120, 80, 150), count, 300);
    EXPECT_NEAR(loading_metres(shipment, planned(shipment).trucks.at(0)),
                0.4 * static_cast<double>(count), 1e-9)
        << count << " pallets";
  }
}

TEST(TieBreaks, NoRowIsSplitBetweenTrucksThatHaveRoom) {
  Shipment shipment = carton_round(2, 1.4);
  for (Box& row : shipment.boxes) row.stop = 1;
  ASSERT_THAT(trucks_by_row(shipment, planned_without_refining(shipment)), ::testing::Contains(2));
  EXPECT_THAT(trucks_by_row(shipment, planned(shipment)), Each(1));
}

TEST(TieBreaks, FullTrucksTradeRowsUntilNoneIsSplit) {
  Shipment shipment{.trucks = {truck("rigid", size_of(720, 245, 240))}};
  for (const std::int64_t quantity : {9, 8, 6, 5, 7, 7}) {
    const std::int64_t row = std::ssize(shipment.boxes);
    shipment.boxes.push_back(box(std::to_string(row), size_of(120, 100, 160), quantity));
    shipment.boxes.back().weight = Weight::whole(300 + 50 * row);
  }
  EXPECT_THAT(trucks_by_row(shipment, planned(shipment)), Each(1));
}

TEST(TieBreaks, LikeRowsGoWholeIntoTrucks) {
  Shipment shipment{.trucks = {truck("van", size_of(9, 1, 1))}};
  for (const std::int64_t quantity : {5, 5, 4, 4})
    shipment.boxes.push_back(
        box(std::to_string(shipment.boxes.size()), size_of(1, 1, 1), quantity));
  EXPECT_THAT(trucks_by_row(shipment, planned(shipment)), Each(1));
}

}  // namespace
}  // namespace estiva::testing
