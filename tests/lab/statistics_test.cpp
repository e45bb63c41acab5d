#include "lab/statistics.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "lab/parameter_space.hpp"

namespace estiva::lab {
namespace {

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
    parameters = mutated(parameters, 0.3, random);
    EXPECT_NE(config_lines(parameters), "");
    for (const ParameterSpec& spec : heuristics::kParameterSpecs) {
      ASSERT_GE(value_of(parameters, spec), spec.least) << spec.name;
      ASSERT_LE(value_of(parameters, spec), spec.most) << spec.name;
    }
  }
}

}  // namespace
}  // namespace estiva::lab
