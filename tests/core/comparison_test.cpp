#include "core/comparison/comparison.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <set>

#include "core/kept.hpp"
#include "core/pallets.hpp"
#include "core/unloading.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

/// Cubes of 50 cm, in a hold of 10 by 2 by 2.
struct Comparison : ::testing::Test {
  struct Cube {
    char row = 'a';
    std::int64_t x = 0;
    std::int64_t y = 0;
    std::int64_t z = 0;
  };

  Comparison() {
    shipment.trucks = {truck("van", size_of(500, 100, 100)),
                       truck("other", size_of(500, 100, 100))};
    for (const char id : std::string_view("abcdefgh"))
      shipment.boxes.push_back(box(std::string(1, id), size_of(50, 50, 50), 40));
  }

  [[nodiscard]] TruckLoad load_of(std::initializer_list<Cube> cubes) const {
    TruckLoad load;
    for (const auto& [row, x, y, z] : cubes)
      load.boxes.push_back(
          put(shipment, static_cast<std::size_t>(row - 'a'), size_of(50 * x, 50 * y, 50 * z)));
    return load;
  }

  /// `aboard` counts boxes of the first truck.
  Changes compared(const Plan& before, Plan now, std::optional<std::size_t> aboard = {}) {
    PlanRecord record = record_of(shipment, before);
    record.trucks[0].aboard = aboard;
    note_changes(shipment, record, Numbering::as_before, now);
    plan = std::move(now);
    return plan.changes.value_or(Changes{});
  }

  /// Such as "3: 1 c, 1 back".
  std::vector<std::string> taken_out(const TruckLoad& before, const TruckLoad& now,
                                     std::size_t aboard) {
    const Changes changes = compared({{before}}, {{now}}, aboard);
    std::vector<std::string> lines;
    for (const TakeOut& it : changes.details.at(0).take_out)
      lines.push_back(
          fmt::format("{}: {} {}, {} back", it.earlier_step, it.quantity, it.line.id, it.back));
    return lines;
  }

  static std::vector<std::string> listed(const std::vector<Goods>& goods) {
    std::vector<std::string> lines;
    lines.reserve(goods.size());
    for (const Goods& it : goods)
      lines.push_back(fmt::format("{} {}{}", it.quantity, it.line.id,
                                  it.truck ? fmt::format(" @{}", *it.truck) : ""));
    return lines;
  }

  Shipment shipment;
  Plan plan;
};

TEST_F(Comparison, StepsAreGoneNewAlteredOrOnlyShifted) {
  const Changes changes =
      compared({{load_of({{'a', 0}, {'b', 1}, {'c', 2}, {'d', 3}, {'e', 4}, {'e', 4, 1}})}},
               {{load_of({{'a', 0}, {'c', 1}, {'d', 2}, {'e', 3}, {'f', 3, 1}})}});
  const TruckChanges& it = changes.details.at(0);
  using ::testing::_;
  using ::testing::FieldsAre;
  EXPECT_THAT(it.gone, ElementsAre(FieldsAre(_, 2, 1, 0, 0)));
  EXPECT_THAT(it.altered, ElementsAre(FieldsAre(_, 5, 2, 4, 1)));
  EXPECT_THAT(it.added, ElementsAre(FieldsAre(_, 0, 0, 5, 1)));
  EXPECT_THAT(it.unchanged, ElementsAre(FieldsAre(1, 1, 1, 0), FieldsAre(3, 2, 2, -units(50))));
  EXPECT_THAT(listed(it.bring_back), ElementsAre("1 b", "1 e"));
  EXPECT_THAT(listed(it.fetch), ElementsAre("1 f"));
}

TEST_F(Comparison, AStepThatMovesAcrossIsAltered) {
  const Changes changes = compared({{load_of({{'a', 0, 0}})}}, {{load_of({{'a', 0, 1}})}});
  EXPECT_EQ(changes.details.at(0).altered.size(), 1U);
  EXPECT_THAT(changes.details[0].fetch, IsEmpty());
}

TEST_F(Comparison, TrucksKeepTheirNumbersAndTheLastTakesThatOfADroppedOne) {
  const TruckLoad same = load_of({{'d', 0}});
  const Changes changes =
      compared({{load_of({{'a', 0}}), load_of({{'b', 0}, {'b', 1}}), load_of({{'c', 0}}), same}},
               {{same, load_of({{'c', 0}}), load_of({{'b', 0}, {'b', 1}, {'a', 2}})}});
  EXPECT_EQ(plan.trucks[0].boxes, same.boxes);
  EXPECT_THAT(changes.trucks, ElementsAre(1));
  EXPECT_EQ(changes.dropped, 1);
  ASSERT_EQ(changes.details.size(), 3U);
  EXPECT_EQ(changes.details[0].earlier_truck, 3U);
  EXPECT_THAT(listed(changes.details[1].fetch), ElementsAre("1 a @0"));
  EXPECT_EQ(changes.details[2].truck, std::nullopt);
  EXPECT_THAT(listed(changes.details[2].bring_back), ElementsAre("1 a @1"));
}

TEST_F(Comparison, OfTwoLikeTrucksTheLoadedOneIsNotDropped) {
  const TruckLoad load = load_of({{'a', 0}});
  PlanRecord record = record_of(shipment, {{load, load}});
  record.trucks[1].aboard = 1;
  plan = {{load}};
  note_changes(shipment, record, Numbering::as_before, plan);
  EXPECT_EQ(count_steps_aboard(plan, 0), 1);
}

TEST_F(Comparison, ARebuiltPalletSaysWhatComesOffAndGoesOn) {
  shipment.pallets = {pallet("p", size_of(100, 100, 100))};
  const auto plan_with = [&](const std::vector<BuiltPallet>& pallets) {
    Plan built{{TruckLoad{}}};
    set_pallets(shipment, pallets, built);
    for (std::size_t i = 0; i < pallets.size(); ++i)
      built.trucks[0].boxes.push_back(put(*built.with_pallet_rows, shipment.boxes.size() + i,
                                          size_of(100 * static_cast<std::int64_t>(i), 0, 0)));
    return built;
  };
  const Changes changes = compared(
      plan_with(
          {{"P1", load_of({{'a'}})}, {"P2", load_of({{'b'}, {'c', 1}})}, {"P3", load_of({{'d'}})}}),
      plan_with({{"P1", load_of({{'a'}})},
                 {"P4", load_of({{'b'}, {'e', 1}})},
                 {"P5", load_of({{'f'}})}}));
  const TruckChanges& it = changes.details.at(0);
  ASSERT_EQ(it.rebuilt.size(), 1U);
  EXPECT_EQ(it.rebuilt[0].earlier_id + it.rebuilt[0].id, "P2P4");
  EXPECT_THAT(listed(it.rebuilt[0].take_off), ElementsAre("1 c"));
  EXPECT_THAT(listed(it.rebuilt[0].put_on), ElementsAre("1 e"));
  EXPECT_THAT(listed(it.bring_back), ElementsAre("1 P3"));
  EXPECT_THAT(listed(it.fetch), ElementsAre("1 P5"));
  EXPECT_EQ(it.gone.size(), 2U);
}

TEST_F(Comparison, OnlyWhatIsOnOrBehindABoxComesOutWithIt) {
  EXPECT_THAT(
      taken_out(load_of({{'a', 0}, {'b', 0, 0, 1}, {'c', 0, 1}, {'d', 1}, {'e', 1, 1}, {'f', 2}}),
                load_of({{'b', 0}, {'c', 0, 1}, {'d', 1}, {'e', 1, 1}, {'f', 2}}), 5),
      ElementsAre("4: 1 d, 1 back", "2: 1 b, 1 back", "1: 1 a, 0 back"));
  EXPECT_THAT(aboard_in(plan, 0), ElementsAre(false, true, false, true, false));
  EXPECT_EQ(count_steps_aboard(plan, 0), 0);
}

TEST_F(Comparison, ALateBoxTakesOutOnlyWhatWallsItOff) {
  const TruckLoad before = load_of({{'a', 0}, {'b', 1}, {'c', 1, 1}});
  EXPECT_THAT(taken_out(before, load_of({{'a', 0}, {'d', 0, 1}, {'b', 1}, {'c', 1, 1}}), 3),
              ElementsAre("3: 1 c, 1 back"));
  EXPECT_THAT(taken_out(before, load_of({{'a', 0}, {'d', 0, 0, 1}, {'b', 1}, {'c', 1, 1}}), 3),
              IsEmpty());
  EXPECT_EQ(count_steps_aboard(plan, 0), 1);
}

TEST_F(Comparison, AnAisleIsClearedUntilTheBoxIsWithinReach) {
  const TruckLoad before = load_of({{'a', 0}, {'b', 1}, {'c', 2}, {'d', 3}, {'e', 4}, {'f', 4, 1}});
  TruckLoad now = before;
  now.boxes.insert(now.boxes.begin() + 1, load_of({{'g', 0, 0, 1}}).boxes[0]);
  EXPECT_THAT(taken_out(before, now, 6), ElementsAre("5: 1 e, 1 back", "4: 1 d, 1 back"));
  shipment.rules.reach = units(200);
  EXPECT_THAT(taken_out(before, now, 6), IsEmpty());
}

TEST_F(Comparison, TheAisleIsWhereTheFewestBoxesAre) {
  shipment.boxes[6].sides = size_of(50, 20, 50);
  const TruckLoad before = load_of({{'a', 4}, {'a', 4, 0, 1}, {'b', 5, 1}});
  TruckLoad now = before;
  // It is high on the right, so a loader could stand a little to the left of it too.
  now.boxes.insert(now.boxes.begin(), put(shipment, 6, size_of(0, 50, 50)));
  EXPECT_THAT(taken_out(before, now, 3), ElementsAre("2: 1 b, 1 back"));
}

TEST_F(Comparison, EverythingComesOutOfATruckOfAnotherType) {
  const TruckLoad before = load_of({{'a', 0}, {'b', 1}});
  EXPECT_THAT(taken_out(before, {1, before.boxes}, 1), ElementsAre("1: 1 a, 1 back"));
}

TEST_F(Comparison, KeptBoxesMustComeOutOnlyIfTheyAreInTheWay) {
  plan = {{load_of({{'a', 0}, {'b', 0, 1}, {'c', 1, 1}})}};
  plan.trucks[0].kept = as_kept(load_of({{'b', 0, 1}, {'c', 1, 1}})).kept;
  EXPECT_THAT(replanning_lines(shipment, plan), ElementsAre("Kept in place: 2 boxes in 1 truck."));
  plan.trucks[0].kept = as_kept(load_of({{'a', 0}, {'c', 1, 1}})).kept;
  EXPECT_EQ(
      replanning_lines(shipment, plan).at(1),
      "Truck 1: if the kept boxes are aboard, 1 must come out and go back: 1 x \"c\" of step 3.");
}

TEST_F(Comparison, ARevisionFollowsTheLoadAndItsOwnersAlone) {
  plan = {{load_of({{'a', 0}}), load_of({{'a', 0}}), load_of({{'a', 1}}), load_of({{'b', 0}})}};
  const std::vector<std::string> codes = revisions_of(shipment, plan);
  EXPECT_EQ(codes[0], codes[1]);
  EXPECT_EQ(std::set(codes.begin(), codes.end()).size(), 3U);
  shipment.boxes[0].id = "a (stop 1)";
  shipment.boxes[1].order = "45";
  EXPECT_EQ(revisions_of(shipment, plan)[0], codes[0]);
  EXPECT_NE(revisions_of(shipment, plan)[3], codes[3]);
}

}  // namespace
}  // namespace estiva::testing
