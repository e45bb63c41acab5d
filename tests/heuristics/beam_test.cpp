#include <gtest/gtest.h>

#include "heuristics/beam/beam_search.hpp"
#include "io/plan_writer.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/example_shipments.hpp"
#include "tests/support/random_shipment.hpp"
#include "tests/support/search.hpp"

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

TEST(Beam, LoadsMoreThanPlainOrderUnderEachSetOfRules) {
  for (const Shipment& shipment : {too_many_cartons(1, {}), too_many_cartons(1, {Share::kOne}),
                                   too_many_cartons(4, {Share::kOne * 3 / 4})}) {
    const Volume plain = cargo_volume(shipment, plan_shipment(shipment, beam_alone(0)).plan);
    EXPECT_GT(cargo_volume(shipment, plan_shipment(shipment, beam_alone(300)).plan),
              plain + plain / 20);
  }
}

/// One truck, and a beam that has made its first load.
struct BeamOnCartons : ::testing::Test {
  BeamOnCartons() {
    beam.start(0, cargo, search.context.volumes,
               greedy_settings_for(search.problem, search.context.parameters, cargo));
    beam.search(6);
  }

  [[nodiscard]] heuristics::Solution solution_of(const heuristics::Load& load) const {
    heuristics::Solution solution{{load}, cargo};
    add_lots(solution.left, lots_of(load.steps), -1);
    return solution;
  }

  Search search{too_many_cartons(4)};
  std::vector<heuristics::Lot> cargo = search.incumbent.cargo();
  heuristics::BeamSearch beam{search.problem, search.context.scans, search.context.budget};
};

TEST_F(BeamOnCartons, RevisingGivesAFullerLoadThatPassesTheChecker) {
  const double unrevised = beam.best().volume;
  beam.revise(5000, search.context.random);
  EXPECT_GT(beam.best().volume, unrevised);
  EXPECT_TRUE(search.passes_the_checker(solution_of(beam.best())));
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
