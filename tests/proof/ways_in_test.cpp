// What the exact search gives those who plan, certify or read a saved plan.
#include <gmock/gmock.h>

#include "core/bounds/bounds.hpp"
#include "heuristics/stages/search_for_plan.hpp"
#include "tests/support/builders.hpp"
#include "usecases/certify.hpp"
#include "usecases/check.hpp"

namespace estiva::testing {
namespace {

using ::testing::HasSubstr;

/// The lid must go on top, where the peg cannot support it.
Shipment lid_and_peg() {
  return {
      .trucks = {truck("van", size_of(1363, 247, 269))},
      .boxes = {box("lid", size_of(1363, 247, 126), 1, 1), box("peg", size_of(97, 99, 66), 1, 2)}};
}

/// Each plank needs one and a half of the three posts under it, so the posts are off the sizes'
/// grid.
Shipment planks_on_posts() {
  Shipment shipment{.trucks = {truck("van", size_of(4, 1, 3))},
                    .boxes = {box("plank", size_of(2, 1, 1), 2), box("post", size_of(1, 1, 2), 3)}};
  shipment.boxes[0].stackable = false;
  return shipment;
}

/// The rigid has the volume, but the beam leaves the posts no floor.
Shipment beam_and_posts() {
  return {.trucks = {truck("rigid", size_of(10, 4, 4), 5), truck("trailer", size_of(14, 4, 4), 8)},
          .boxes = {box("<beam>", size_of(10, 2, 1)), box("post", size_of(3, 3, 4)),
                    box("cube", size_of(1, 1, 1), 4)}};
}

constexpr std::int64_t kEnoughIterations = 100'000;

TEST(Proofs, PlanProvesWhatOnlySupportForces) {
  const Summary summary = summary_of(planned(lid_and_peg(), kEnoughIterations));
  EXPECT_TRUE(summary.optimal);
  EXPECT_EQ(summary.lower_bound, Money::whole(2));
  EXPECT_EQ(summary.forced_by, Argument::exact_search);
}

TEST(Proofs, PlanProvesThatNoMoreCanBeLoaded) {
  Shipment shipment = lid_and_peg();
  shipment.boxes.push_back(box("pin", size_of(1, 1, 1), 1, 2));
  shipment.trucks[0].available = 1;
  const Plan plan = planned(shipment, kEnoughIterations);
  EXPECT_EQ(count_left(plan), 2);
  EXPECT_TRUE(summary_of(plan).optimal);
}

TEST(Proofs, PlanKeepsALayoutThatIsOffItsGrid) {
  const Shipment shipment = planks_on_posts();
  EXPECT_EQ(summary_of(planned(shipment, kEnoughIterations)).trucks, 1);
  heuristics::Settings without = settings_for(1000);
  without.algorithm = heuristics::Algorithm::tabu;
  EXPECT_EQ(summary_of(heuristics::plan_shipment(shipment, without).plan).trucks, 2);
}

TEST(Proofs, FinishingAddsOptionalBoxesToAPlanOffTheGrid) {
  Shipment shipment{.trucks = {truck("van", size_of(4, 1, 1))},
                    .boxes = {box("crate", size_of(1, 1, 1)), box("extra", size_of(1, 1, 1))}};
  shipment.boxes[1].is_optional = true;
  Plan plan{{{0, {put(shipment, 0, {units(1) / 2, 0, 0})}}}};
  list_left_boxes(shipment, plan);
  plan.summary = Summary{.optimal = true};
  const Plan finished = heuristics::finished(shipment, plan, settings_for(100));
  EXPECT_EQ(count_loaded(finished), 2);
  EXPECT_TRUE(summary_of(finished).optimal);
}

TEST(Proofs, TheReasonNamesTheBoxesInEveryForm) {
  const Shipment shipment = beam_and_posts();
  const Plan plan = planned(shipment, kEnoughIterations);
  const Clash clash = summary_of(plan).clash.value_or(Clash{});
  EXPECT_EQ(words_for(clash),
            "Why not 1 × rigid, for less? These 2 boxes cannot share it: post, <beam>.");
  EXPECT_THAT(usecases::render(shipment, plan, usecases::Format::page, {Language::portuguese}),
              HasSubstr("Estas 2 caixas não cabem juntas nele: post, &#60;beam"));
  const usecases::LoadedPlan saved = usecases::check(
      shipment, {"saved", usecases::render(shipment, plan, usecases::Format::json)});
  EXPECT_EQ(summary_of(saved.plan.value_or(Plan{})).clash.value_or(Clash{}).boxes, clash.boxes);
}

TEST(Proofs, NoReasonIsGivenWhereVolumeIsOne) {
  Shipment shipment = beam_and_posts();
  shipment.boxes[2].quantity = 110;
  EXPECT_FALSE(summary_of(planned(shipment)).clash.has_value());
}

TEST(Proofs, ASavedProofIsConfirmedAndAFalseOneIsNot) {
  const auto is_confirmed = [](const Shipment& shipment, Plan plan) {
    plan.summary = Summary{.optimal = true, .trucks = 2, .cost = Money::whole(2)};
    return !usecases::load_plan(shipment,
                                {"saved", usecases::render(shipment, plan, usecases::Format::json)})
                .has_unconfirmed_proof;
  };
  Shipment shipment = lid_and_peg();
  const Plan apart = planned(shipment);
  EXPECT_TRUE(is_confirmed(shipment, apart));
  shipment.rules.lifo = false;
  EXPECT_FALSE(is_confirmed(shipment, apart));
}

TEST(Proofs, RebatesOfUnusedSpaceRoundTheSafeWay) {
  for (const exact::ModelName model : {exact::ModelName::exact, exact::ModelName::one_piece}) {
    usecases::SearchRequest search;
    search.settings = settings_for(100);
    search.settings.objective = Objective::unused_space;
    const Summary summary = summary_of(
        usecases::certify(lid_and_peg(), search, {.model = model}).plan.value_or(Plan{}));
    EXPECT_TRUE(summary.optimal);
    EXPECT_EQ(to_text(summary.price), "1.5245");
  }
}

TEST(Bounds, SeeBorneWeight) {
  Shipment shipment{.trucks = {truck("trailer", size_of(1360, 245, 270))},
                    .boxes = {box("pallet", size_of(120, 80, 80), 69)}};
  shipment.boxes[0].weight = Weight::whole(300);
  shipment.boxes[0].max_load = Weight::whole(300);
  const auto bounds = [&] { return Bounds(shipment, shipment.trucks, Objective::freight); };
  EXPECT_EQ(bounds().forced_by(), Argument::borne_weight);
  shipment.boxes[0].quantity = 68;
  EXPECT_EQ(bounds().least_price(), Money::whole(1));
}

TEST(Bounds, SeeThatALongLoadCannotLieWhereTheAxlesNeedIt) {
  Shipment shipment{.trucks = {truck("trailer", size_of(630, 99, 108))},
                    .boxes = {box("pallet", size_of(48, 40, 60), 30)}};
  shipment.boxes[0].weight = Weight::whole(678);
  shipment.trucks[0].axles = axles(36, 9525, 528, 10'886);
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).forced_by(), Argument::axles);
  // Thirty against the front wall put 10,914 kg on the rear axle.
  shipment.trucks[0].axles = axles(36, 9525, 528, 10'915);
  EXPECT_EQ(Bounds(shipment, shipment.trucks, Objective::freight).least_price(), Money::whole(1));
}

}  // namespace
}  // namespace estiva::testing
