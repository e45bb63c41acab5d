// Steps, and the checker's rules for a crew: margin, clearance, clients apart and a limit on steps.
#include "core/steps.hpp"

#include <gmock/gmock.h>

#include "core/checker.hpp"
#include "core/loading_order.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

struct CrewRules : ::testing::Test {
  void add(std::size_t row, std::int64_t x, std::int64_t y, std::int64_t z) {
    load.boxes.push_back(put(shipment, row, size_of(x, y, z)));
  }
  [[nodiscard]] std::vector<FaultCode> broken() const {
    std::vector<FaultCode> codes;
    for (const Fault& fault : check_truck(shipment, load)) {
      EXPECT_NE(words_for(fault), words_for(fault, Language::portuguese));
      codes.push_back(fault.code);
    }
    return codes;
  }

  Shipment shipment{.trucks = {truck("van", size_of(10, 6, 4))},
                    .boxes = {box("a", size_of(2, 1, 1), 9), box("b", size_of(2, 1, 1), 9)}};
  TruckLoad load;
};

TEST_F(CrewRules, AStepGoesOnWhileEachBoxIsBesideAnyEarlierOneOfIt) {
  add(0, 0, 1, 0);
  add(0, 0, 2, 0);
  add(0, 0, 0, 0);
  add(0, 0, 2, 1);
  add(0, 2, 0, 0);
  EXPECT_EQ(count_steps(load), 1);
}

TEST_F(CrewRules, AStepEndsWithItsRowItsWayRoundOrItsGrid) {
  add(0, 0, 0, 0);
  add(1, 0, 1, 0);
  add(1, 1, 2, 0);
  load.boxes.push_back({1, Cuboid::at(size_of(1, 3, 0), size_of(1, 2, 1))});
  EXPECT_EQ(count_steps(load), 4);
  // An earlier step is not taken up again.
  add(0, 2, 0, 0);
  add(0, 4, 1, 0);
  EXPECT_EQ(count_steps(load), 6);
}

TEST_F(CrewRules, ATruckKeepsToItsSteps) {
  add(0, 0, 0, 0);
  add(1, 0, 2, 0);
  add(0, 0, 1, 0);
  shipment.rules.max_steps = 2;
  EXPECT_THAT(broken(), ElementsAre(FaultCode::max_steps));
  std::swap(load.boxes[1], load.boxes[2]);
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(CrewRules, TheMarginIsInThePlaceButNotAtTheDoor) {
  shipment.rules.margin = units(1);
  shipment.trucks[0].door = Door{units(1), units(1)};
  add(0, 0, 0, 0);
  EXPECT_THAT(broken(), ElementsAre(FaultCode::orientation));
  load.boxes[0].place = Cuboid::at({}, size_of(3, 2, 1));
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(CrewRules, NoBoxLiesInTheClearance) {
  add(0, 8, 0, 0);
  set_clearance(shipment.trucks[0], size_of(0, 5, 3));
  EXPECT_THAT(broken(), IsEmpty());
  set_clearance(shipment.trucks[0], {1, 0, 0});
  EXPECT_THAT(broken(), ElementsAre(FaultCode::outside));
  EXPECT_EQ(whole_hold(shipment.trucks[0]), size_of(10, 6, 4));
}

TEST_F(CrewRules, TheClientThatIsLoadedFirstComesOffLast) {
  shipment.boxes[0].client = "Bakery";
  shipment.boxes[1].client = "Kiosk";
  add(0, 2, 0, 0);
  add(1, 0, 0, 0);
  EXPECT_THAT(broken(), IsEmpty());
  shipment.rules.clients_apart = true;
  EXPECT_THAT(broken(), ElementsAre(FaultCode::clients_apart));
  std::swap(load.boxes[0], load.boxes[1]);
  EXPECT_THAT(broken(), IsEmpty());
}

TEST_F(CrewRules, AClientIsLoadedInOneGoAndSortingKeepsItsTurn) {
  shipment.rules.clients_apart = true;
  shipment.boxes[0].client = "Bakery";
  shipment.boxes[1].client = "Kiosk";
  add(0, 2, 1, 0);
  add(1, 0, 0, 0);
  add(0, 0, 1, 0);
  EXPECT_THAT(broken(), ElementsAre(FaultCode::client_order));
  sort_into_loading_order(shipment, load);
  EXPECT_THAT(broken(), IsEmpty());
  EXPECT_EQ(load.boxes.back().box, 1U);
}

}  // namespace
}  // namespace estiva::testing
