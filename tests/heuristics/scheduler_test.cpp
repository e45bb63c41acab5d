#include "heuristics/search/scheduler.hpp"

#include <gtest/gtest.h>

#include <functional>

#include "tests/support/builders.hpp"
#include "tests/support/search.hpp"

namespace estiva::testing {
namespace {

/// What a made-up method does, and how often it has been asked to.
struct Script {
  double share = 1;
  std::int64_t work = 99;
  std::function<void()> also;
  int steps = 0;
};

class ScriptedMethod : public heuristics::Method {
 public:
  ScriptedMethod(Script& script, heuristics::Budget& budget) : script_(&script), budget_(&budget) {}

  [[nodiscard]] double suitability() const override { return script_->share; }
  void step() override {
    ++script_->steps;
    budget_->count_work(script_->work);
    if (script_->also) script_->also();
  }

 private:
  Script* script_;
  heuristics::Budget* budget_;
};

/// Two methods. The first solution has 500 cubes in one truck, and a rod in another.
struct Scheduling : ::testing::Test {
  void run(int steps) {
    for (int i = 0; i < steps; ++i) ASSERT_TRUE(scheduler.step());
  }

  Search search{{.trucks = {truck("van", size_of(1000, 1, 1))},
                 .boxes = {box("cube", size_of(1, 1, 1), 500, 2), box("rod", size_of(600, 1, 1))}}};
  Script first;
  Script second;
  heuristics::Scheduler scheduler = [&] {
    std::vector<std::unique_ptr<heuristics::Method>> methods;
    for (Script* script : {&first, &second})
      methods.push_back(std::make_unique<ScriptedMethod>(*script, search.context.budget));
    return heuristics::Scheduler(search.context.budget, search.incumbent, std::move(methods));
  }();
};

TEST_F(Scheduling, SharesWorkNotStepsBySuitability) {
  first.share = 3;
  second.work = 199;
  run(700);
  EXPECT_NEAR(first.steps, 600, 3);
}

TEST_F(Scheduling, OwesAMethodNothingForTheTimeThatItWasIdle) {
  second.share = 0;
  run(100);
  EXPECT_EQ(second.steps, 0);
  second.share = 1;
  run(100);
  EXPECT_NEAR(second.steps, 50, 1);
}

TEST_F(Scheduling, GivesMoreToAMethodWhileItGains) {
  // Each step of the second method moves one more cube into the truck with the rod.
  second.also = [&] {
    const int moved = second.steps;
    const std::array<heuristics::Block, 3> blocks{{{0, {}, {1, 1, 1}, {500 - moved, 1, 1}},
                                                   {0, {}, {1, 1, 1}, {moved, 1, 1}},
                                                   {1, {moved, 0, 0}, {600, 1, 1}}}};
    const heuristics::Solution solution{{load_of(search.problem, 0, std::span(blocks).first(1)),
                                         load_of(search.problem, 0, std::span(blocks).last(2))}};
    search.incumbent.offer(solution);
  };
  run(250);
  EXPECT_NEAR(second.steps, 200, 3);
  second.also = nullptr;
  run(5000);
  const int before = second.steps;
  run(100);
  EXPECT_NEAR(second.steps - before, 55, 3);
}

TEST_F(Scheduling, EndsWhenNoMethodHasAnythingToTryOrTheIncumbentIsSettled) {
  first.share = second.share = 0;
  EXPECT_FALSE(scheduler.step());
  first.share = 1;
  EXPECT_TRUE(scheduler.step());
  search.incumbent.settle();
  EXPECT_FALSE(scheduler.step());
}

}  // namespace
}  // namespace estiva::testing
