#include "lab/tuner.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "lab/verdict.hpp"
#include "tests/support/builders.hpp"

namespace estiva::lab {
namespace {

using ::testing::HasSubstr;

/// Containers to fill, from more cartons than they hold.
std::vector<Case> cartons(std::size_t count) {
  heuristics::Random random(1);
  std::vector<Case> cases(count);
  for (Case& it : cases) {
    it.shipment.trucks = {testing::truck("container", testing::size_of(120, 47, 44))};
    it.shipment.trucks[0].available = 1;
    for (int i = 0; i < 12; ++i) {
      const Size sides =
          testing::size_of(12 + random.below(14), 9 + random.below(10), 8 + random.below(10));
      it.shipment.boxes.push_back(testing::box(std::to_string(i), sides, 8));
    }
  }
  return cases;
}

TEST(Interval, IsStudents) {
  // The standard error is the root of a half, and t for four degrees of freedom is 2.776.
  const Interval interval = interval_of(std::vector<double>{1, 2, 3, 4, 5});
  EXPECT_NEAR(interval.low, 1.037, 1e-3);
  EXPECT_NEAR(interval.high, 4.963, 1e-3);
  EXPECT_TRUE(std::isinf(interval_of(std::vector<double>{1}).high));
}

TEST(ParameterSpaceProperty, MutationsChangeSomethingAndKeepToTheDeclaredRanges) {
  heuristics::Random random(1);
  Parameters parameters;
  for (int i = 0; i < 300; ++i) {
    const Parameters before = parameters;
    parameters = mutated(before, 0.05, random);
    EXPECT_NE(config_lines(parameters), config_lines(before));
    for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
      ASSERT_GE(value_of(parameters, spec), spec.least) << spec.name;
      ASSERT_LE(value_of(parameters, spec), spec.most) << spec.name;
    }
  }
}

TEST(Tuner, MendsAPoorConfigOnCasesThatItDidNotSee) {
  const std::vector<Case> cases = cartons(30);
  const Split split = split_cases(cases, 1);
  lab::Setup setup{testing::settings_for(4)};
  setup.settings.algorithm = heuristics::Algorithm::beam;
  setup.settings.parameters.tidy_iterations = 0;
  Parameters poor = setup.settings.parameters;
  poor.supported_contact_power = 10;
  poor.supported_contact_gap = 0.5;
  poor.bundles = 1;
  const Tuner tuner(setup, 2);
  constexpr auto kNever = heuristics::Clock::time_point::max();
  Parameters best = poor;
  for (int race = 0; race < 2; ++race)
    best = tuner.race(best, race, split.training, kNever).value_or(poor);
  const std::vector<std::vector<double>> losses = tuner.losses({poor, best}, split.aside, kNever);
  EXPECT_GT(gain_of(losses[0], losses[1]).low, 0);

  const Verdict verdict = judge(tuner, poor, {}, split.aside, kNever);
  EXPECT_THAT(verdict.words, HasSubstr("The defaults are better"));
  EXPECT_THAT(config_text(verdict, poor, {}), HasSubstr("\n# bundles = 1\n"));
  const Verdict late = judge(tuner, best, poor, split.aside, heuristics::Clock::now());
  EXPECT_THAT(config_text(late, best, {}), HasSubstr("\nbundles = 1\n"));
}

}  // namespace
}  // namespace estiva::lab
