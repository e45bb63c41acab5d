#include "core/loading_order.hpp"

#include <gmock/gmock.h>

#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;

std::vector<std::string> ids_in_order(const Shipment& shipment, TruckLoad load) {
  sort_into_loading_order(shipment, load);
  std::vector<std::string> ids;
  ids.reserve(load.boxes.size());
  for (const Placement& placement : load.boxes) ids.push_back(shipment.boxes[placement.box].id);
  return ids;
}

bool overlap(const Cuboid& a, const Cuboid& b, std::size_t axis) {
  return shared_length(a, b, axis) > 0;
}

bool walls_off(const Cuboid& wall, const Cuboid& place) {
  return overlap(wall, place, kY) && overlap(wall, place, kZ) && wall.low[kX] >= place.high[kX];
}

bool rests_on(const Cuboid& upper, const Cuboid& lower) {
  return overlap(upper, lower, kX) && overlap(upper, lower, kY) && upper.low[kZ] == lower.high[kZ];
}

bool has_unwalled_order(std::vector<Placement> boxes) {
  while (!boxes.empty()) {
    const auto next = std::ranges::find_if(boxes, [&](const Placement& it) {
      return std::ranges::none_of(boxes, [&](const Placement& other) {
        return walls_off(it.place, other.place) || rests_on(it.place, other.place);
      });
    });
    if (next == boxes.end()) return false;
    boxes.erase(next);
  }
  return true;
}

TEST(LoadingOrder, PutsLaterStopsFirst) {
  const Shipment shipment{
      .boxes = {box("early", size_of(1, 1, 1), 1, 1), box("late", size_of(1, 1, 1), 1, 2)}};
  const TruckLoad load{0, {put(shipment, 0, size_of(0, 0, 0)), put(shipment, 1, size_of(5, 1, 0))}};
  EXPECT_THAT(ids_in_order(shipment, load), ElementsAre("late", "early"));
}

TEST(LoadingOrder, WaitsWithAWallUntilThePlaceBehindItIsFilled) {
  // Deepest first would load the wall before the crate, which waits for the plank and its base.
  const Shipment shipment{.boxes = {box("wall", size_of(1, 1, 3)), box("crate", size_of(1, 2, 1)),
                                    box("plank", size_of(4, 1, 1)), box("base", size_of(2, 1, 1))}};
  const TruckLoad load{0,
                       {put(shipment, 0, size_of(1, 0, 0)), put(shipment, 1, size_of(0, 0, 2)),
                        put(shipment, 2, size_of(0, 1, 1)), put(shipment, 3, size_of(2, 1, 0))}};
  EXPECT_THAT(ids_in_order(shipment, load), ElementsAre("base", "plank", "crate", "wall"));
}

TEST(LoadingOrder, KeepsSupportWhereWallsFormACycle) {
  // The crate is behind the wall, the wall behind the base, and the base is under the crate.
  const Shipment shipment{.boxes = {box("wall", size_of(1, 1, 3)), box("crate", size_of(1, 2, 1)),
                                    box("plank", size_of(4, 1, 1)), box("base", size_of(2, 2, 1))}};
  const TruckLoad load{0,
                       {put(shipment, 0, size_of(1, 0, 0)), put(shipment, 1, size_of(0, 0, 2)),
                        put(shipment, 2, size_of(0, 1, 1)), put(shipment, 3, size_of(2, 0, 0))}};
  ASSERT_FALSE(has_unwalled_order(load.boxes));
  std::vector<std::string> ids = ids_in_order(shipment, load);
  EXPECT_EQ(std::erase(ids, "wall"), 1U);
  EXPECT_THAT(ids, ElementsAre("base", "plank", "crate"));
}

TEST(LoadingOrderProperty, NoPlaceIsWalledOffWhereThatCanBeAvoided) {
  int loads = 0;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    for (const TruckLoad& load : planned(random_shipment(seed), 20).trucks) {
      if (!has_unwalled_order(load.boxes)) continue;
      ++loads;
      for (std::size_t later = 0; later < load.boxes.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
          ASSERT_FALSE(walls_off(load.boxes[earlier].place, load.boxes[later].place))
              << "seed " << seed;
        }
      }
    }
  }
  EXPECT_GT(loads, 100);
}

}  // namespace
}  // namespace estiva::testing
