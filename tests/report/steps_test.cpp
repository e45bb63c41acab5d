#include "report/steps.hpp"

#include <gmock/gmock.h>

#include "core/checker.hpp"
#include "core/hazards.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using report::boxes_of;
using report::Step;

TEST(Steps, LikeCartonsAreOneStepAsDeepAsALoaderCanReach) {
  Shipment shipment{.trucks = {truck("van", size_of(300, 130, 90))},
                    .boxes = {box("Tablete", size_of(60, 30, 30), 48)}};
  const TruckLoad load{
      0, boxes_of({{0, Cuboid::at({}, size_of(240, 120, 90)), shipment.boxes[0].sides}})};
  const std::vector<Step> steps = report::steps_of(shipment, load);
  ASSERT_EQ(steps.size(), 2U);
  const auto [how, where] =
      words_for(steps[1], shipment.trucks[0], Locale(Language::english, Unit::cm));
  EXPECT_EQ(how, "2 deep, 4 across, 3 high, against the left wall");
  EXPECT_EQ(where,
            "120\u00A0cm from the front, on the floor. Lying 60\u00A0×\u00A030\u00A0×\u00A030.");
}

TEST(StepsProperty, FollowingThemLoadsAValidTruckWithNoMoreBoxesWalledOffOrOutOfReach) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Shipment shipment = random_shipment(seed);
    Plan plan = planned(shipment, 20);
    for (TruckLoad& load : plan.trucks) {
      const std::size_t walled_off = report::count_walled_off(load.boxes);
      const std::size_t reaches = find_long_reaches(shipment, load).size();
      load.boxes = boxes_of(report::steps_of(shipment, load));
      EXPECT_LE(find_long_reaches(shipment, load).size(), reaches) << "seed " << seed;
      EXPECT_TRUE(walled_off > 0 || report::count_walled_off(load.boxes) == 0) << "seed " << seed;
    }
    EXPECT_TRUE(check_plan(shipment, plan).empty()) << "seed " << seed;
  }
}

TEST(Locale, WritesNumbersAndDatesItsOwnWay) {
  const Locale portuguese(Language::portuguese, Unit::m);
  EXPECT_EQ(portuguese.money({-1'234'565'000}), "-123.456,50");
  EXPECT_EQ(portuguese.length(12'050), "1,205\u00A0m");
  EXPECT_EQ(portuguese.days({.due = 45}), "até 15/02/1970");
  EXPECT_EQ(Locale(Language::english, Unit::m).money({12'345'000}), "1,234.50");
}

}  // namespace
}  // namespace estiva::testing
