#include "core/lattices.hpp"

#include <gtest/gtest.h>

#include "core/load_index.hpp"
#include "core/steps.hpp"
#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

/// Blocks that are listed along any axes, some cut short, and that may overlap.
std::vector<Placement> random_blocks(heuristics::Random& random, int blocks) {
  std::vector<Placement> boxes;
  for (int block = 0; block < blocks; ++block) {
    const auto some = [&](Length most) {
      return Size{1 + random.below(most), 1 + random.below(most), 1 + random.below(most)};
    };
    const Size size = some(2);
    const Size counts = some(3);
    const Point corner = some(12);
    const std::size_t row = random.below(2U);
    std::vector<std::size_t> axes{kX, kY, kZ};
    random.shuffle(axes);
    const auto count = static_cast<Length>(volume_of(counts)) - random.below(2);
    for (Length i = 0; i < count; ++i) {
      Point low = corner;
      for (Length rest = i; const std::size_t axis : axes) {
        low[axis] += rest % counts[axis] * size[axis];
        rest /= counts[axis];
      }
      boxes.push_back({row, Cuboid::at(low, size)});
    }
  }
  return boxes;
}

TEST(Lattices, AListComesBackAsItWasFromAFewOfThem) {
  heuristics::Random random(1);
  const std::vector<Placement> boxes = random_blocks(random, 300);
  const std::vector<Lattice> lattices = lattices_in(boxes);
  EXPECT_EQ(boxes_in(lattices), boxes);
  EXPECT_LE(lattices.size(), 3U * 300);
  EXPECT_EQ(PackedPlan({.trucks = {{0, boxes}}}).unpacked().trucks[0].boxes, boxes);
}

TEST(Lattices, TheIndexFindsWhatALookAtEveryBoxDoes) {
  heuristics::Random random(2);
  for (const int blocks : {1, 20, 400}) {
    const std::vector<Placement> boxes = random_blocks(random, blocks);
    LoadIndex index(boxes);
    for (int query = 0; query < 300; ++query) {
      const auto some = [&](Length most) {
        return Size{random.below(most), random.below(most), random.below(most)};
      };
      const Cuboid region = Cuboid::at(some(16), some(query % 5 == 0 ? 20 : 4));
      std::vector<std::size_t> expected;
      for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (std::ranges::all_of(kAxes, [&](std::size_t axis) {
              return shared_length(boxes[i].place, region, axis) > 0;
            }))
          expected.push_back(i);
      }
      EXPECT_TRUE(std::ranges::equal(index.within(region), expected)) << blocks << " blocks";
    }
  }
}

TEST(Lattices, AStepGoesOnWhileABoxLiesByAnyEarlierOne) {
  heuristics::Random random(3);
  const std::vector<Placement> boxes = random_blocks(random, 2000);
  const auto lies_by = [](const Placement& box, std::span<const Placement> earlier) {
    return std::ranges::any_of(earlier, [&](const Placement& it) {
      return it.box == box.box && it.place.size() == box.place.size() &&
             std::ranges::count_if(kAxes,
                                   [&](std::size_t axis) {
                                     return it.place.low[axis] == box.place.low[axis];
                                   }) == 2 &&
             std::ranges::any_of(kAxes, [&](std::size_t axis) {
               return shared_length(it.place, box.place, axis) == 0;
             });
    });
  };
  std::span<const Placement> before;
  for (const std::span<const Placement> step : steps_in(boxes)) {
    EXPECT_FALSE(lies_by(step.front(), before));
    for (std::size_t i = 1; i < step.size(); ++i) EXPECT_TRUE(lies_by(step[i], step.first(i)));
    before = step;
  }
}

}  // namespace
}  // namespace estiva::testing
