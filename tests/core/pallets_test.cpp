// How the checker and the bounds see pallets.
#include "core/pallets.hpp"

#include <gmock/gmock.h>

#include "core/bounds/bounds.hpp"
#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/hazards.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

/// Two slabs that each cover a pallet, and a van for two pallets side by side or in a pile.
struct TwoSlabs {
  Shipment shipment{.trucks = {truck("van", size_of(200, 100, 200))},
                    .boxes = {carton("a", size_of(100, 100, 40), 1, 10),
                              carton("b", size_of(100, 100, 40), 1, 20)},
                    .pallets = {pallet("p", size_of(100, 100, 100), 10)}};

  [[nodiscard]] BuiltPallet with_both() const {
    return {"P1", {0, {put(shipment, 0, {}), put(shipment, 1, size_of(0, 0, 40))}}};
  }

  /// Each pallet stands at its corner in the one truck.
  [[nodiscard]] Plan plan_of(std::vector<BuiltPallet> pallets,
                             const std::vector<Point>& corners = {{}}) const {
    Plan plan{{TruckLoad{}}};
    set_pallets(shipment, std::move(pallets), plan);
    for (std::size_t i = 0; i < corners.size(); ++i)
      plan.trucks[0].boxes.push_back(
          put(as_loaded(shipment, plan), shipment.boxes.size() + i, corners[i]));
    return plan;
  }

  [[nodiscard]] std::vector<std::string> faults_with_both() const {
    return sentences(check_plan(shipment, plan_of({with_both()})));
  }

  [[nodiscard]] std::vector<std::string> faults_in_a_pile() const {
    return sentences(check_plan(shipment, plan_of({{"P1", {0, {put(shipment, 0, {})}}},
                                                   {"P2", {0, {put(shipment, 1, {})}}}},
                                                  {{}, size_of(0, 0, 50)})));
  }
};

TEST(PalletCheck, APalletIsOneBoxWithItsDeckAndAllItsWeight) {
  TwoSlabs it;
  it.shipment.pallets[0].weight = Weight::whole(5);
  EXPECT_THAT(it.faults_with_both(), IsEmpty());
  EXPECT_EQ(as_box(it.shipment, it.with_both()).sides, size_of(100, 100, 90));
  it.shipment.trucks[0].payload = Weight::whole(34);
  EXPECT_THAT(it.faults_with_both(), ElementsAre(HasSubstr("weigh 35 kg")));
}

TEST(PalletCheck, TheStackingRulesAndTheTypesLimitsHoldOnAPallet) {
  TwoSlabs it;
  it.shipment.boxes[0].fragile = true;
  it.shipment.pallets[0].payload = Weight::whole(29);
  it.shipment.pallets[0].sides[kZ] = units(89);
  EXPECT_THAT(it.faults_with_both(),
              ElementsAre(HasSubstr("pallet \"P1\": its boxes weigh 30 kg"),
                          HasSubstr("reaches outside the 100 x 100 x 79 above the deck"),
                          HasSubstr("which is fragile")));
}

TEST(PalletCheck, APalletIsForOneStopOneClientAndItsOwnType) {
  TwoSlabs stops;
  stops.shipment.boxes[1].stop = 2;
  EXPECT_THAT(stops.faults_with_both(), ElementsAre(HasSubstr("another stop or client")));
  TwoSlabs clients;
  clients.shipment.boxes[1].client = "other";
  EXPECT_THAT(clients.faults_with_both(), ElementsAre(HasSubstr("another stop or client")));
  TwoSlabs types;
  types.shipment.boxes[1].pallet.clear();
  EXPECT_THAT(types.faults_with_both(), ElementsAre(HasSubstr("is not for a pallet of type")));
}

TEST(PalletCheck, ItTakesTheTrucksOfAllItsBoxesButTheyNeedNotBeOnTheDeck) {
  TwoSlabs it;
  it.shipment.boxes[1].floor_only = true;
  it.shipment.boxes[0].trucks = {"van"};
  EXPECT_THAT(it.faults_with_both(), IsEmpty());
  it.shipment.boxes[1].trucks = {"reefer"};
  EXPECT_THAT(it.faults_with_both(), ElementsAre(HasSubstr("is not allowed in this type")));
}

TEST(PalletCheck, ItBearsOthersOnlyIfItsTypeItsTopAndItsBoxesAllow) {
  TwoSlabs it;
  EXPECT_THAT(it.faults_in_a_pile(), ElementsAre(HasSubstr("not stackable")));
  it.shipment.pallets[0].stackable = true;
  EXPECT_THAT(it.faults_in_a_pile(), IsEmpty());
  TwoSlabs narrow = it;
  narrow.shipment.boxes[0].sides[kX] = units(74);
  EXPECT_THAT(narrow.faults_in_a_pile(), ElementsAre(HasSubstr("not stackable")));
  it.shipment.boxes[0].max_load = Weight::whole(1000);
  EXPECT_THAT(it.faults_in_a_pile(), ElementsAre(HasSubstr("not stackable")));
}

TEST(PalletCheck, EachPalletIsInOneTruckAndNoBoxOfItIsLoose) {
  const TwoSlabs it;
  Plan plan = it.plan_of({{"P1", {0, {put(it.shipment, 0, {})}}}}, {});
  plan.trucks[0].boxes.push_back(put(it.shipment, 1, {}));
  EXPECT_THAT(sentences(check_plan(it.shipment, plan)),
              ElementsAre(HasSubstr("must travel on a pallet"), HasSubstr("list it 0 times")));
}

TEST(PalletCheck, CrushIsAHazardAndUnderSafeAFault) {
  TwoSlabs it;
  it.shipment.boxes[1].weight = Weight::whole(301);
  Plan plan = it.plan_of({it.with_both()});
  list_hazards(it.shipment, plan);
  EXPECT_THAT(sentences(hazards_as_faults(it.shipment, plan)),
              ElementsAre(HasSubstr("pallet \"P1\": box 1 (\"a\") bears 301 kg")));
  EXPECT_THAT(it.faults_with_both(), IsEmpty());
  it.shipment.rules.safe = true;
  EXPECT_THAT(it.faults_with_both(), Contains(HasSubstr("bears 301 kg")));
}

std::optional<Money> least_freight_of(const Shipment& shipment) {
  return Bounds(shipment, shipment.trucks, Objective::freight).least_freight();
}

TEST(PalletBounds, CountThePlacesOnTheFloorUnlessPalletsCanStandOnSomething) {
  Shipment shipment = TwoSlabs().shipment;
  shipment.boxes.push_back(carton("c", size_of(10, 10, 10), 1));
  shipment.boxes[1].stop = 2;
  shipment.boxes[2].stop = 3;
  EXPECT_EQ(least_freight_of(shipment), Money::whole(2));
  Shipment with_crate = shipment;
  with_crate.boxes.push_back(box("crate", size_of(10, 10, 10)));
  EXPECT_EQ(least_freight_of(with_crate), Money::whole(1));
  shipment.pallets[0].stackable = true;
  EXPECT_EQ(least_freight_of(shipment), Money::whole(1));
}

TEST(PalletBounds, CountTheWeightOfTheFewestPallets) {
  Shipment shipment = TwoSlabs().shipment;
  shipment.trucks[0].payload = Weight::whole(35);
  shipment.pallets[0].weight = Weight::whole(5);
  EXPECT_EQ(least_freight_of(shipment), Money::whole(1));
  shipment.pallets[0].weight = Weight::whole(6);
  EXPECT_EQ(least_freight_of(shipment), Money::whole(2));
}

TEST(PalletBounds, ABoxThatMayNotTurnStillTurnsWithItsPallet) {
  Shipment shipment{.trucks = {truck("van", size_of(80, 120, 100))},
                    .boxes = {carton("a", size_of(120, 80, 50), 2)},
                    .pallets = {pallet("p", size_of(120, 80, 100))}};
  shipment.boxes[0].turn = false;
  EXPECT_EQ(least_freight_of(shipment), Money::whole(1));
  EXPECT_EQ(count_loaded(planned(shipment, 10)), 2);
}

}  // namespace
}  // namespace estiva::testing
