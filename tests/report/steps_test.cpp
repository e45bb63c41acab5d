#include "core/steps.hpp"

#include <gmock/gmock.h>

#include <boost/algorithm/string/replace.hpp>

#include "io/loading_list.hpp"
#include "report/barcode.hpp"
#include "report/step_words.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;

/// A truck that is loaded by hand, with cartons of 40 x 30 x 20 cm.
class Sheet : public ::testing::Test {
 public:
  /// So many of the row, lengthwise, layer by layer, and each layer row by row from the front.
  void stack(std::size_t row, const Point& corner, std::int64_t deep, std::int64_t across,
             std::int64_t count) {
    for (std::int64_t i = 0; i < count; ++i) {
      const Size shift = size_of(i / across % deep * 40, i % across * 30, i / (deep * across) * 20);
      load().boxes.push_back(put(
          shipment, row, {corner[kX] + shift[kX], corner[kY] + shift[kY], corner[kZ] + shift[kZ]}));
    }
  }

  TruckLoad& load() { return plan.trucks.front(); }
  [[nodiscard]] report::TruckView view() const { return report::views_of(shipment, plan).front(); }

  /// For each part: its wall, its step and its words.
  [[nodiscard]] std::vector<std::string> lines(Language language = Language::english) const {
    const report::TruckView truck = view();
    std::vector<std::string> all;
    all.reserve(truck.walls.parts.size());
    for (const report::Part& part : truck.walls.parts) {
      all.push_back(fmt::format("{}/{}: {}", part.wall + 1, part.step + 1,
                                part_words(truck, part, {language, shipment.unit})));
      boost::replace_all(all.back(), "\u00A0", " ");
    }
    return all;
  }

  Shipment shipment{.trucks = {truck("van", size_of(400, 200, 200))},
                    .boxes = {box("a", size_of(40, 30, 20), 99), box("b", size_of(40, 30, 20), 99),
                              box("c", size_of(40, 30, 20), 99)}};
  Plan plan{.trucks = {{}}};
};

TEST_F(Sheet, PlacesABlockByWhatItStandsOnAndBeside) {
  stack(0, {}, 2, 3, 12);
  stack(1, size_of(0, 90, 0), 2, 3, 6);
  stack(2, size_of(0, 0, 40), 2, 2, 7);
  stack(0, size_of(0, 90, 20), 1, 3, 1);
  stack(1, size_of(80, 0, 0), 1, 4, 10);
  stack(2, size_of(80, 60, 40), 1, 2, 2);
  EXPECT_THAT(
      lines(),
      ElementsAre("1/1: lengthwise, 2 deep × 3 across × 2 high, on the floor, at the left side",
                  "1/2: lengthwise, 2 deep × 3 across × 1 high, on the floor, right of 1",
                  "1/3: lengthwise, 2 deep × 2 across × 1 high plus 3 on top (from the "
                  "left), on 1, at the left side",
                  "1/4: lengthwise, on 2, right of 1",
                  "2/5: lengthwise, 4 across × 2 high plus 2 on top (from the left), on "
                  "the floor, at the left side",
                  "2/6: lengthwise, 2 across × 1 high, on 5, right of its top layer"));
  EXPECT_EQ(lines(Language::portuguese)[3], "1/4: ao comprido, sobre 2, à direita de 1");
}

TEST_F(Sheet, AStepThatRunsOnKeepsItsNumberInEachWall) {
  stack(1, {}, 1, 1, 1);
  stack(0, size_of(0, 30, 0), 1, 3, 3);
  stack(0, size_of(40, 30, 0), 3, 3, 22);
  stack(0, size_of(160, 30, 0), 1, 3, 3);
  stack(2, size_of(160, 30, 20), 1, 1, 1);
  EXPECT_THAT(
      lines(),
      ElementsAre("1/1: lengthwise, on the floor, at the left side",
                  "1/2: lengthwise, 3 across × 1 high, on the floor, right of 1",
                  "2/2: lengthwise, 3 deep × 3 across × 2 high plus 4 on top (far row "
                  "first), on the floor, 30 cm from the left side",
                  "3/2: lengthwise, 3 across × 1 high, on the floor, 30 cm from the left side",
                  "3/3: lengthwise, on 2, at its left end"));
}

TEST_F(Sheet, WhereBlocksInterlockOrLeaveGapsItSaysHowFar) {
  stack(0, {}, 2, 1, 2);
  stack(1, {0, units(170), 0}, 1, 1, 1);
  stack(2, {units(40), units(170), 0}, 1, 1, 1);
  stack(1, {units(53) + 4000, units(130), 0}, 1, 1, 1);
  stack(0, size_of(200, 0, 0), 1, 1, 1);
  EXPECT_THAT(
      lines(),
      ElementsAre("1/1: lengthwise, 2 deep × 1 across × 1 high, on the floor, at the left side",
                  "1/2: lengthwise, on the floor, at the right side",
                  "2/3: lengthwise, on the floor, at the right side, pushed up to 2",
                  "2/4: lengthwise, on the floor, 40 cm from the right side, 53 cm from the front",
                  "3/5: lengthwise, on the floor, at the left side"));
  EXPECT_EQ(view().walls.walls.back().gap, units(106) + 6000);
}

TEST_F(Sheet, TheRevisionFollowsTheLoadAndNothingElse) {
  stack(0, {}, 1, 2, 2);
  std::set<std::string> seen{view().revision};
  shipment.trucks[0].cost = Money::whole(900);
  shipment.boxes[1].order = "not aboard";
  plan.trucks.push_back({0, {put(shipment, 1, {})}});
  EXPECT_TRUE(seen.contains(view().revision));
  std::ranges::reverse(load().boxes);
  EXPECT_TRUE(seen.insert(view().revision).second);
  load().boxes[0] = put(shipment, 0, {1, units(30), 0});
  EXPECT_TRUE(seen.insert(view().revision).second);
  shipment.boxes[0].order = "4501";
  EXPECT_TRUE(seen.insert(view().revision).second);
}

TEST_F(Sheet, TheListsLastColumnIsTheStep) {
  stack(0, {}, 1, 2, 2);
  stack(1, size_of(0, 60, 0), 1, 1, 1);
  shipment.boxes[0].order = "4501";
  plan.left.push_back({2, 1, {ReasonCode::set_aside}});
  for (const Language language : {Language::english, Language::portuguese}) {
    const io::OutSheet list = io::loading_list(shipment, plan, language);
    std::vector<std::string> column{list.headers.back()};
    for (const std::vector<io::OutCell>& row : list.rows)
      column.push_back(row.at(list.headers.size() - 1).text);
    EXPECT_THAT(column,
                ElementsAre(language == Language::english ? "step" : "Passo", "1", "1", "2", ""));
  }
}

/// Each box's corner and step, by the blocks that the walls draw.
std::map<Point, std::size_t> boxes_drawn(const report::TruckView& truck) {
  std::map<Point, std::size_t> drawn;
  for (const report::Wall& wall : truck.walls.walls) {
    for (const report::Part& part : truck.parts_in(wall)) {
      for (const report::Block& block : part.blocks) {
        for (std::int64_t i = 0; i < block.count(); ++i) {
          Point corner = block.place.low;
          std::int64_t rest = i;
          for (const std::size_t axis : kAxes) {
            corner[axis] += rest % block.copies(axis) * block.size[axis];
            rest /= block.copies(axis);
          }
          EXPECT_TRUE(drawn.emplace(corner, part.step + 1).second);
        }
      }
    }
  }
  return drawn;
}

TEST(WallsProperty, TheyDrawEachBoxOnceUnderThePlansOwnStep) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Shipment shipment = random_shipment(seed);
    const Plan plan = planned(shipment, 20);
    for (const report::TruckView& truck : report::views_of(shipment, plan)) {
      const std::vector<std::size_t> numbers = step_numbers(*truck.load);
      std::map<Point, std::size_t> listed;
      for (std::size_t i = 0; i < numbers.size(); ++i)
        listed[truck.load->boxes[i].place.low] = numbers[i];
      EXPECT_EQ(boxes_drawn(truck), listed) << "seed " << seed;
    }
  }
}

TEST(Barcode, IsLeftOutForATextThatCode128CannotHold) {
  EXPECT_THAT(report::barcode_of("PO-4501/a"), ::testing::StartsWith("<svg"));
  for (const std::string& text : {std::string(), std::string("São"), std::string("a\nb"),
                                  std::string(50, 'x'), std::string(300, 'x')})
    EXPECT_EQ(report::barcode_of(text), "") << text;
}

TEST(RoundedLength, IsWhatATapeShows) {
  EXPECT_EQ(report::rounded_length(units(1237), {Language::portuguese, Unit::mm}), "1,24\u00A0m");
  EXPECT_EQ(report::rounded_length(15'100, {Language::english, Unit::ft}), "18\u00A0in");
  EXPECT_EQ(report::rounded_length(units(4), {Language::english, Unit::mm}), "4\u00A0mm");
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
