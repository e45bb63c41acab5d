#include <gtest/gtest.h>

#include "core/checker.hpp"
#include "heuristics/beam/beam_search.hpp"
#include "heuristics/geometry/scans.hpp"
#include "heuristics/model/to_plan.hpp"
#include "heuristics/search/context.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/random_shipment.hpp"

namespace estiva::testing {
namespace {

using heuristics::Algorithm;
using heuristics::plan_shipment;
using heuristics::Settings;

Settings beam_alone(std::int64_t iterations) {
  Settings settings = settings_for(iterations);
  settings.algorithm = Algorithm::beam;
  settings.parameters.tie_break_iterations = 0;
  return settings;
}

/// More cartons than the one truck takes.
Shipment cartons(std::int64_t stops, Share support) {
  Shipment shipment{.rules = {.support = support}, .trucks = {truck("van", size_of(120, 47, 44))}};
  shipment.trucks[0].available = 1;
  for (std::int64_t i = 0; i < 8; ++i) {
    shipment.boxes.push_back(box(std::to_string(i),
                                 size_of(11 + i * 7 % 13, 9 + i * 5 % 7, 7 + i * 3 % 8), 16,
                                 1 + i % stops));
  }
  return shipment;
}

TEST(Beam, LoadsMoreThanPlainOrderUnderEachSetOfRules) {
  for (const Shipment& shipment :
       {cartons(1, {}), cartons(1, {Share::kOne}), cartons(4, {Share::kOne * 3 / 4})}) {
    const Volume plain = cargo_volume(plan_shipment(shipment, beam_alone(0)).plan);
    EXPECT_GT(cargo_volume(plan_shipment(shipment, beam_alone(300)).plan), plain + plain / 20);
  }
}

TEST(Beam, TheTabuSearchGoesOnFromItsLoadsAndLosesNothing) {
  const Shipment shipment = cartons(4, {Share::kOne * 3 / 4});
  const Volume greedy = cargo_volume(plan_shipment(shipment, beam_alone(3)).plan);
  EXPECT_GT(cargo_volume(planned(shipment, 1000)), greedy);
}

TEST(Beam, RevisingANarrowBeamsLoadGivesAFullerOneThatPassesTheChecker) {
  const Shipment shipment = cartons(4, {Share::kOne * 3 / 4});
  const Settings settings;
  const heuristics::Problem problem(shipment);
  heuristics::SearchContext context(problem, settings.objective, settings.parameters,
                                    *heuristics::available_scans().front(),
                                    heuristics::Budget(settings.deadline, settings.cancelled), 1);
  heuristics::Solution solution = empty_solution(problem);
  heuristics::BeamSearch beam(problem, context.scans, context.budget);
  beam.start(0, solution.left, context.volumes,
             greedy_settings_for(problem, context.parameters, solution.left));
  beam.search(20);
  const double unrevised = beam.best().volume;
  beam.revise(2000, context.random);
  const heuristics::Load& load = solution.loads.emplace_back(beam.best());
  EXPECT_GT(load.volume, unrevised);
  add_lots(solution.left, lots_of(load.steps), -1);
  EXPECT_TRUE(check_plan(shipment, to_plan(shipment, problem, solution)).empty());
}

TEST(BeamProperty, EveryPlanPassesTheCheckerAndIsTheSameOnEveryInstructionSet) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    Shipment shipment = random_shipment(seed);
    // With one truck the beam's own load is nearly always the one that is kept.
    if (seed % 2 == 0) {
      shipment.trucks.resize(1);
      shipment.trucks[0].available = 1;
    }
    Settings settings = beam_alone(40);
    const Plan plan = plan_shipment(shipment, settings).plan;
    EXPECT_TRUE(check_plan(shipment, plan).empty()) << "seed " << seed;
    settings.scans =
        heuristics::available_scans()[(1 + seed) % heuristics::available_scans().size()];
    EXPECT_EQ(io::plan_json(shipment, plan_shipment(shipment, settings).plan),
              io::plan_json(shipment, plan))
        << "seed " << seed;
  }
}

}  // namespace
}  // namespace estiva::testing
