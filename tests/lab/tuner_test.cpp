#include "usecases/lab/tuner.hpp"

#include <gmock/gmock.h>

#include <cmath>

#include "heuristics/random.hpp"
#include "tests/support/builders.hpp"
#include "usecases/lab/verdict.hpp"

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

TEST(ParameterSpace, HasTheDefaultsAtItsMiddleAndKeepsToTheDeclaredRanges) {
  EXPECT_EQ(config_lines(parameters_at(offsets_of({}), {})), "");
  for (const ParameterSpec* spec : tunable_parameters()) {
    EXPECT_GE(value_at(*spec, -100), spec->least) << spec->name;
    EXPECT_LT(value_at(*spec, -100), value_of({}, *spec)) << spec->name;
    EXPECT_GT(value_at(*spec, 100), value_of({}, *spec)) << spec->name;
    EXPECT_LE(value_at(*spec, 100), spec->most) << spec->name;
  }
}

TEST(Tuner, MendsAPoorConfigOnCasesThatItDidNotSee) {
  const std::vector<Case> cases = cartons(30);
  const Split split = split_cases(cases, 1);
  lab::Setup setup{testing::settings_for(4)};
  setup.settings.algorithm = heuristics::Algorithm::beam;
  setup.settings.parameters.tie_break_iterations = 0;
  Parameters poor = setup.settings.parameters;
  poor.supported_contact_power = 8;
  poor.supported_contact_gap = 0.32;
  const Tuner tuner(setup, 2);
  constexpr auto kNever = heuristics::Clock::time_point::max();
  Estimate estimate(poor);
  while (estimate.races < 25) ASSERT_TRUE(tuner.race(estimate, split.training, kNever));
  const Parameters best = parameters_at(estimate.best, poor);
  const std::vector<std::vector<double>> losses = tuner.losses({poor, best}, split.aside, kNever);
  EXPECT_GT(gain_of(losses[0], losses[1]).low, 0);

  const Verdict verdict = judge(tuner, poor, {}, split.aside, kNever);
  EXPECT_THAT(verdict.words, HasSubstr("The defaults are better"));
  EXPECT_THAT(config_text(verdict, poor, {}), HasSubstr("\n# supported-contact-power = 8\n"));
  const Verdict late = judge(tuner, best, poor, split.aside, heuristics::Clock::now());
  EXPECT_THAT(config_text(late, best, {}), HasSubstr("\nsupported-contact-power = 8\n"));
}

}  // namespace
}  // namespace estiva::lab
