// Where the printed model parts from the loading rules, each shown on a few boxes.
#include "exact/milp/models/paper_model.hpp"

#include <gmock/gmock.h>

#include <set>

#include "exact/milp/certifier.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using ::testing::Contains;
using ::testing::Each;
using ::testing::Field;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::StartsWith;

exact::Model model_starting_at(const Shipment& shipment, const Plan& plan) {
  const exact::Instance instance(shipment, {2});
  return exact::paper_model(instance, instance.layout_of(plan)).model;
}

std::vector<std::string> rows_broken_by(const Shipment& shipment, const Plan& plan) {
  const exact::Model model = model_starting_at(shipment, plan);
  return model.broken_by(model.start());
}

Plan two_boxes(const Shipment& shipment, Point first, Point second) {
  return {.trucks = {{0, {put(shipment, 0, first), put(shipment, 1, second)}}}};
}

exact::Certificate solved_cold(const Shipment& shipment) {
  return exact::certify(exact::ScipLibrary::find(), shipment,
                        {.model = exact::ModelName::paper, .cheap_proofs = false});
}

struct PaperModel : ::testing::Test {
  Shipment shipment{
      .unit = Unit::m,
      .trucks = {truck("van", size_of(6, 4, 4), 96)},
      .boxes = {box("late", size_of(2, 2, 1), 1, 2), box("early", size_of(2, 2, 1), 1, 1)}};
};

TEST_F(PaperModel, HasRowsForEveryNumberedConstraint) {
  std::set<int> numbers{22, 23, 24, 25, 26};  // Domains, not rows.
  const exact::Model model = model_starting_at(shipment, {});
  for (const exact::Row& row : model.rows()) numbers.insert(std::stoi(row.name.substr(1)));
  EXPECT_EQ(numbers.size(), 38U);
  EXPECT_EQ(*numbers.begin(), 2);
  EXPECT_EQ(*numbers.rbegin(), 39);
}

TEST_F(PaperModel, ChargesUnusedSpaceAndAThousandthOfTheCoordinates) {
  const exact::Certificate certificate = solved_cold(shipment);
  EXPECT_NEAR(certificate.figures.upper_bound.value_or(0), 88.001, 1e-6);
  EXPECT_THAT(certificate.broken_rules, IsEmpty());
  // Its bound is not one on the loading rules.
  EXPECT_FALSE(summary_of(certificate.plan.value_or(Plan{})).optimal);
}

TEST_F(PaperModel, LetsALaterStopStandBeforeTheDoor) {
  const Plan plan = two_boxes(shipment, size_of(2, 0, 0), size_of(0, 0, 0));
  EXPECT_THAT(rows_broken_by(shipment, plan), IsEmpty());
  EXPECT_THAT(check_plan(shipment, plan), Contains(Field(&Fault::code, FaultCode::lifo)));
}

TEST_F(PaperModel, PrefersThatLayoutWhenItIsMoreCompact) {
  shipment.trucks[0].hold = size_of(6, 1, 1);
  shipment.boxes = {box("late", size_of(4, 1, 1), 1, 2), box("early", size_of(1, 1, 1), 1, 1)};
  const exact::Certificate certificate = solved_cold(shipment);
  EXPECT_THAT(certificate.broken_rules, Contains(Field(&Fault::code, FaultCode::lifo)));
  EXPECT_FALSE(certificate.plan.has_value());
}

TEST_F(PaperModel, ForbidsAValidLayoutSideBySide) {
  // (32) and (33) act on boxes in different lanes, which are never in each other's way.
  const Plan plan = two_boxes(shipment, size_of(1, 2, 0), size_of(0, 0, 0));
  EXPECT_THAT(check_plan(shipment, plan), IsEmpty());
  EXPECT_THAT(rows_broken_by(shipment, plan), Contains(StartsWith("c32_")));
}

TEST_F(PaperModel, LetsABoxHangInTheAir) {
  const Plan plan = two_boxes(shipment, size_of(0, 0, 0), size_of(0, 0, 3));
  EXPECT_THAT(rows_broken_by(shipment, plan), IsEmpty());
  EXPECT_THAT(check_plan(shipment, plan), Contains(Field(&Fault::code, FaultCode::support)));
}

TEST_F(PaperModel, BoundsAnOverhangOnOneSideOnly) {
  const Plan towards_the_door = two_boxes(shipment, size_of(1, 0, 0), size_of(2, 0, 1));
  const Plan towards_the_front = two_boxes(shipment, size_of(1, 0, 0), size_of(0, 0, 1));
  EXPECT_THAT(rows_broken_by(shipment, towards_the_door), Contains(StartsWith("c37_")));
  EXPECT_THAT(rows_broken_by(shipment, towards_the_front), IsEmpty());
  EXPECT_THAT(check_plan(shipment, towards_the_front),
              Contains(Field(&Fault::code, FaultCode::support)));
}

TEST_F(PaperModel, NeedsConstraints2To7ForEveryTruck) {
  // Were j any one truck, boxes in another could overlap: only the second truck's rows object.
  shipment.boxes.push_back(box("large", size_of(6, 4, 4)));
  Plan plan = two_boxes(shipment, size_of(0, 0, 0), size_of(2, 0, 0));
  plan.trucks.push_back({0, {put(shipment, 2, size_of(0, 0, 0))}});
  const exact::Model model = model_starting_at(shipment, plan);
  std::vector<double> overlapping = model.start();
  for (std::size_t i = 0; i < overlapping.size(); ++i) {
    if (model.variables()[i].name.starts_with("x_")) overlapping[i] = 0;
  }
  EXPECT_THAT(model.broken_by(overlapping), Not(IsEmpty()));
  EXPECT_THAT(model.broken_by(overlapping), Each(::testing::MatchesRegex("c[2-7]_._._2")));
}

}  // namespace
}  // namespace estiva::testing
