// The solver, the fit of one truck, and the cross-sections.
#include <gmock/gmock.h>

#include "core/checker.hpp"
#include "exact/search/fit/fit_memory.hpp"
#include "exact/search/sections/section_bound.hpp"
#include "exact/search/solver/sum_limits.hpp"
#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"

namespace estiva::testing {
namespace {

using proof::Rigor;
using proof::Verdict;

Verdict verdict_on(const Shipment& shipment, Rigor rigor = Rigor::all_rules) {
  const proof::Cargo cargo(shipment, proof::kMostBoxes);
  proof::FitSearch search(shipment, 0, cargo.rows_of(cargo.all()), rigor);
  proof::Effort effort;
  const Verdict verdict = search.run(effort);
  if (verdict == Verdict::yes && rigor == Rigor::all_rules) {
    EXPECT_THAT(sentences(check_plan(shipment, {{search.load()}})), ::testing::IsEmpty());
  }
  return verdict;
}

/// Weights of ten variables, each of which counts if the variable's bit is as in `signs`.
struct DrawnSum {
  unsigned signs;
  std::array<int, 10> weights;
  int most;

  [[nodiscard]] bool holds_for(unsigned values) const {
    int sum = 0;
    for (unsigned i = 0; i < weights.size(); ++i)
      sum += ((values ^ signs) >> i & 1U) == 0 ? weights[i] : 0;
    return sum <= most;
  }
};

int solutions_by_solver(const std::vector<DrawnSum>& drawn) {
  proof::Solver solver;
  proof::SumLimits sums(solver);
  proof::Literals variables(10);
  for (proof::Literal& variable : variables) variable = solver.add_variable();
  for (const DrawnSum& sum : drawn) {
    std::vector<proof::SumLimits::Addend> addends;
    addends.reserve(variables.size());
    for (unsigned i = 0; i < variables.size(); ++i)
      addends.push_back(
          {(sum.signs >> i & 1U) != 0 ? variables[i] : ~variables[i], sum.weights[i]});
    sums.add(addends, sum.most);
  }
  int solutions = 0;
  for (proof::Effort effort; solver.solve(sums, effort) == Verdict::yes; ++solutions) {
    proof::Literals another;
    for (const proof::Literal variable : variables)
      another.push_back(solver.is_true(variable) ? ~variable : variable);
    solver.add_clause(another);
  }
  return solutions;
}

TEST(SolverProperty, FindsEverySolutionOfSomeSumsAndNoOther) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    heuristics::Random random(seed);
    std::vector<DrawnSum> drawn(5);
    for (DrawnSum& sum : drawn) {
      sum = {static_cast<unsigned>(random.below(1024)), {}, 12 + random.below(20)};
      for (int& weight : sum.weights) weight = random.below(10);
    }
    int solutions = 0;
    for (unsigned values = 0; values < 1024; ++values)
      solutions +=
          std::ranges::all_of(drawn, [&](const DrawnSum& it) { return it.holds_for(values); }) ? 1
                                                                                               : 0;
    EXPECT_EQ(solutions_by_solver(drawn), solutions) << seed;
  }
}

TEST(Fit, SupportFailsWhereGeometryDoesNot) {
  const Shipment shipment{
      .trucks = {truck("van", size_of(4, 4, 2))},
      .boxes = {box("lid", size_of(4, 4, 1), 1, 1), box("peg", size_of(1, 1, 1), 1, 2)}};
  EXPECT_EQ(verdict_on(shipment, Rigor::geometry), Verdict::yes);
  EXPECT_EQ(verdict_on(shipment), Verdict::no);
}

TEST(Fit, AnObstacleBearsABoxAndKeepsOthersOut) {
  Shipment shipment{.trucks = {truck("van", size_of(4, 2, 2))},
                    .boxes = {box("lid", size_of(4, 2, 1))}};
  shipment.trucks[0].obstacles = {Cuboid::at({}, size_of(3, 2, 1))};
  EXPECT_EQ(verdict_on(shipment), Verdict::yes);
  shipment.trucks[0].obstacles = {Cuboid::at({}, size_of(2, 2, 1))};
  EXPECT_EQ(verdict_on(shipment), Verdict::no);
}

TEST(Fit, SlidesALoadToBalanceItsAxles) {
  Shipment shipment{
      .trucks = {truck("van", size_of(10, 1, 1))},
      .boxes = {box("late", size_of(1, 1, 1), 1, 2), box("early", size_of(1, 1, 1), 1, 1)}};
  for (Box& row : shipment.boxes) row.weight = Weight::whole(100);
  shipment.trucks[0].axles = axles(0, 100, 10, 100);
  EXPECT_EQ(verdict_on(shipment), Verdict::yes);
  shipment.trucks[0].axles = axles(0, 15, 10, 200);
  EXPECT_EQ(verdict_on(shipment), Verdict::no);
}

TEST(Fit, KnowsLayersAndBorneWeight) {
  Shipment shipment{.trucks = {truck("van", size_of(1, 1, 3))},
                    .boxes = {box("egg", size_of(1, 1, 1), 3)}};
  Box& egg = shipment.boxes[0];
  egg.weight = Weight::whole(1);
  egg.max_load = Weight::whole(2);
  egg.max_layers = 3;
  EXPECT_EQ(verdict_on(shipment), Verdict::yes);
  egg.max_layers = 2;
  EXPECT_EQ(verdict_on(shipment), Verdict::no);
  egg.max_layers.reset();
  egg.max_load = Weight::whole(1);
  EXPECT_EQ(verdict_on(shipment), Verdict::no);
}

TEST(Fit, NeverSaysNoForAHazardThatItCannotModel) {
  Shipment shipment{.trucks = {truck("van", size_of(100, 100, 200))},
                    .boxes = {box("crate", size_of(100, 100, 100), 1, 1),
                              box("foam", size_of(100, 100, 100), 1, 2)}};
  shipment.boxes[0].weight = Weight::whole(2000);
  shipment.rules.safe = true;
  EXPECT_EQ(verdict_on(shipment), Verdict::stuck);
}

TEST(FitMemory, AClashHasNoBoxToSpare) {
  const Shipment shipment{
      .trucks = {truck("van", size_of(10, 4, 4))},
      .boxes = {box("long", size_of(10, 2, 1)), box("flat", size_of(3, 3, 2)),
                box("post", size_of(3, 3, 4)), box("cube", size_of(1, 1, 1), 4)}};
  const proof::Cargo cargo(shipment, proof::kMostBoxes);
  proof::FitMemory fits(cargo);
  proof::Effort effort;
  EXPECT_THAT(cargo.rows_of(fits.find_clash(0, cargo.all(), INT32_MAX, effort)),
              ::testing::UnorderedElementsAre(0, 2));
}

TEST(CrossSections, FindAPinwheelAndRefuseOneMoreTile) {
  proof::Effort effort;
  std::vector<proof::Rectangle> tiles{{3, 2}, {3, 2}, {2, 3}, {2, 3}, {1, 1}};
  EXPECT_TRUE(proof::may_share({5, 5}, tiles, effort));
  tiles = {{3, 2}, {3, 2}, {3, 2}, {2, 3}};
  EXPECT_FALSE(proof::may_share({5, 5}, tiles, effort));
}

TEST(CrossSections, SeeWasteThatVolumeDoesNot) {
  // A cross-section has a wide box and a narrow one, or two narrow ones, and so is never over 90%
  // full.
  Shipment shipment{
      .trucks = {truck("van", size_of(100, 10, 10))},
      .boxes = {box("wide", size_of(21, 5, 10), 5), box("narrow", size_of(21, 4, 10), 5)}};
  shipment.boxes[0].sides[kY] += units(1) / 2;
  shipment.boxes[1].sides[kY] -= units(1) / 2;
  const proof::Cargo cargo(shipment, proof::kMostBoxes);
  ASSERT_TRUE(cargo.volume_of(cargo.all()) < volume_of(shipment.trucks[0].hold));
  proof::SectionBound bound(cargo);
  proof::Effort effort;
  ASSERT_EQ(bound.solve({1}, effort), Verdict::yes);
  EXPECT_TRUE(bound.knapsack().spare({1}, cargo.all()) < 0);
  EXPECT_EQ(bound.solve({2}, effort), Verdict::no);
}

}  // namespace
}  // namespace estiva::testing
