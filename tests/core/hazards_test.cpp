#include "core/hazards.hpp"

#include <gmock/gmock.h>

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

/// A hold of 1000 x 240 x 260 cm, which a test fills box by box in loading order.
struct Hazards : ::testing::Test {
  Box& add(Point low, Size size, std::int64_t kilograms = 0, std::int64_t stop = 1) {
    const std::size_t row = shipment.boxes.size();
    Box& added = shipment.boxes.emplace_back(box("b" + std::to_string(row + 1), size, 1, stop));
    added.weight = Weight::whole(kilograms);
    load.boxes.push_back({row, Cuboid::at(low, size)});
    return added;
  }

  [[nodiscard]] std::vector<std::string> of(HazardKind kind,
                                            Language language = Language::english) const {
    std::vector<std::string> lines;
    for (const Hazard& hazard : find_hazards(shipment, load)) {
      if (hazard.kind != kind) continue;
      const std::string line = words_for(as_fault(hazard, shipment, load, 0), language);
      lines.push_back(line.substr(line.find(": ") + 2));
    }
    return lines;
  }

  Shipment shipment{.trucks = {truck("van", size_of(1000, 240, 260))}};
  TruckLoad load;
};

TEST_F(Hazards, ReachIsFromABoxsFaceToTheFarthestFaceInItsAisle) {
  add({}, size_of(150, 240, 50));
  add(size_of(0, 0, 50), size_of(50, 50, 50));
  add(size_of(0, 50, 50), size_of(49, 50, 50));
  EXPECT_THAT(of(HazardKind::reach),
              ElementsAre(R"(box 3 ("b3") must be put in over 101 cm of cargo, and a loader )"
                          "reaches 100 cm"));
  shipment.rules.reach = units(101);
  EXPECT_THAT(of(HazardKind::reach), IsEmpty());
}

TEST_F(Hazards, AnAisleIsHalfAMetreWideAndMayLieToEitherSide) {
  add({}, size_of(400, 95, 50));
  add(size_of(0, 145, 0), size_of(400, 95, 50));
  add(size_of(0, 125, 0), size_of(20, 20, 50));
  EXPECT_THAT(of(HazardKind::reach), IsEmpty());
  ++load.boxes[0].place.high[kY];
  EXPECT_EQ(of(HazardKind::reach).size(), 1U);
}

TEST_F(Hazards, TheDefaultsAreAMetreInAnyUnit) {
  shipment.unit = Unit::in;
  // A metre is 39.37007... inches.
  add({}, {units(10) + 393'700, units(240), units(10)});
  add(size_of(0, 0, 10), size_of(10, 50, 10));
  EXPECT_THAT(of(HazardKind::reach), IsEmpty());
  ++load.boxes[0].place.high[kX];
  EXPECT_EQ(of(HazardKind::reach).size(), 1U);
}

TEST_F(Hazards, ABoxFallsUnlessAWallOrABoxThatStaysAboardCatchesIt) {
  add({}, size_of(80, 80, 150), 0, 2);
  add(size_of(0, 0, 150), size_of(80, 80, 50), 0, 2);
  const std::string falls =
      R"(box 2 ("b2") stands 150 cm up, and could fall to the right on the way to stop 2)";
  EXPECT_THAT(of(HazardKind::fall), ElementsAre(falls));
  add(size_of(0, 139, 0), size_of(80, 80, 50), 0, 2);
  EXPECT_THAT(of(HazardKind::fall), IsEmpty());
  shipment.boxes[2].stop = 1;
  EXPECT_THAT(of(HazardKind::fall), ElementsAre(falls));
  shipment.boxes[2].stop = 3;
  --load.boxes[2].place.high[kZ];
  EXPECT_THAT(of(HazardKind::fall), ElementsAre(falls));
  load.boxes[2].place = Cuboid::at(size_of(0, 140, 0), size_of(80, 80, 50));
  EXPECT_THAT(of(HazardKind::fall), ElementsAre(falls));
  shipment.rules.drop = units(150);
  EXPECT_THAT(of(HazardKind::fall), IsEmpty());
}

TEST_F(Hazards, ABoxFallsForwardButTheRearIsLeftToTheLoadBar) {
  add(size_of(60, 0, 0), size_of(80, 240, 150));
  add(size_of(60, 0, 150), size_of(80, 240, 50));
  EXPECT_THAT(of(HazardKind::fall), IsEmpty());
  ++load.boxes[1].place.low[kX];
  EXPECT_THAT(of(HazardKind::fall, Language::portuguese),
              ElementsAre(R"(a caixa 2 ("b2") está a 150 cm do piso, e pode cair para a frente a )"
                          "caminho da parada 1"));
}

TEST_F(Hazards, ABoxBearsItsShareByAreaOrAPileOfItsOwnKind) {
  add({}, size_of(100, 50, 52), 10);
  add(size_of(0, 0, 52), size_of(100, 50, 40), 150);
  EXPECT_THAT(of(HazardKind::crush), IsEmpty());
  shipment.boxes[1].weight = Weight::whole(160);
  EXPECT_THAT(of(HazardKind::crush),
              ElementsAre(R"(box 1 ("b1") bears 160 kg, where 150 kg would be safe)"));
  shipment.boxes[0].weight = Weight::whole(40);
  EXPECT_THAT(of(HazardKind::crush), IsEmpty());
  shipment.boxes[0].weight = {};
  shipment.boxes[0].max_load = Weight::whole(160);
  EXPECT_THAT(of(HazardKind::crush), IsEmpty());
}

TEST_F(Hazards, LeanAndTrimHoldOnEveryLegOfATruckWithAPayload) {
  add({}, size_of(100, 100, 100), 1000, 2);
  add(size_of(900, 140, 0), size_of(100, 100, 100), 1000, 1);
  EXPECT_THAT(of(HazardKind::lean), IsEmpty());
  shipment.trucks[0].payload = Weight::whole(3600);
  EXPECT_THAT(of(HazardKind::trim), IsEmpty());
  shipment.trucks[0].payload = Weight::whole(3000);
  EXPECT_THAT(of(HazardKind::lean),
              ElementsAre("on the way to stop 2, the cargo's weight lies 70 cm to the left of the "
                          "centre line, where 36 cm would be safe"));
  EXPECT_THAT(of(HazardKind::trim),
              ElementsAre("on the way to stop 2, the cargo's weight lies 450 cm from the middle "
                          "towards the front, where 375 cm would be safe"));
  shipment.trucks[0].axles = axles(0, 9000, 800, 9000);
  EXPECT_THAT(of(HazardKind::trim), IsEmpty());
}

TEST_F(Hazards, AGapMayOpenOnlyOnceAStopHasBeenUnloaded) {
  add(size_of(30, 0, 0), size_of(70, 100, 100), 0, 2);
  add(size_of(140, 0, 0), size_of(100, 100, 100), 0, 2);
  add(size_of(0, 100, 0), size_of(300, 100, 100), 0, 1);
  EXPECT_THAT(of(HazardKind::gap),
              ElementsAre(R"(on the way to stop 2, a gap of 40 cm ahead of box 2 ("b2") needs )"
                          "bracing; it starts 100 cm from the front wall"));
}

TEST_F(Hazards, SafeMakesFaultsOfAllButAGapAndNoneAppliesWithoutSupport) {
  add(size_of(100, 0, 0), size_of(80, 240, 150));
  add(size_of(100, 0, 150), size_of(80, 240, 50));
  EXPECT_EQ(tally_of(find_hazards(shipment, load)), "could fall (1), gap to brace (1)");
  EXPECT_THAT(check_plan(shipment, {{load}}), IsEmpty());
  shipment.rules.safe = true;
  EXPECT_THAT(check_plan(shipment, {{load}}),
              ElementsAre(::testing::Field(&Fault::code, FaultCode::fall)));
  shipment.rules.support = {};
  EXPECT_THAT(find_hazards(shipment, load), IsEmpty());
  EXPECT_THAT(check_plan(shipment, {{load}}), IsEmpty());
}

}  // namespace
}  // namespace estiva::testing
