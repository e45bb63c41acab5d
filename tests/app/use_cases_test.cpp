#include <gmock/gmock.h>

#include "app/batch/batch.hpp"
#include "app/check.hpp"
#include "app/plan.hpp"
#include "app/read.hpp"
#include "app/time_limit.hpp"
#include "core/input_error.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/scratch.hpp"

namespace estiva::testing {
namespace {

using namespace std::chrono_literals;
using app::Clock;
using app::Format;
using ::testing::HasSubstr;
using ::testing::StartsWith;

Shipment cubes(std::int64_t count) {
  return {.trucks = {truck("van", size_of(2, 2, 2))},
          .boxes = {box("cube", size_of(1, 1, 1), count)}};
}

/// These tests do arithmetic on deadlines, and never wait for one.
Clock::duration time_to_plan(const app::SearchRequest& request, const Shipment& shipment,
                             const std::vector<Format>& formats = {}) {
  return app::plan_deadline(request, shipment, formats) - request.start;
}

TEST(TimeLimit, TheDefaultGrowsWithTheBoxesAndIterationsLiftIt) {
  app::SearchRequest request;
  EXPECT_EQ(time_to_plan(request, cubes(8)), 10s);
  EXPECT_GT(time_to_plan(request, cubes(1'000'000)), 39s);
  EXPECT_EQ(app::certify_deadline(request, cubes(8), {}) - request.start, 60s - 20ms);
  request.settings.iterations = 5;
  EXPECT_EQ(app::plan_deadline(request, cubes(8), std::array{Format::page}),
            Clock::time_point::max());
  request.seconds = 2;
  EXPECT_EQ(time_to_plan(request, cubes(1'000'000)), 2s);
  request.seconds = 1e300;
  EXPECT_EQ(app::plan_deadline(request, cubes(8), {}), Clock::time_point::max());
}

TEST(TimeLimit, OnlyASearchWithNoLimitMayStall) {
  constexpr double kNever = std::numeric_limits<double>::infinity();
  app::SearchRequest request;
  EXPECT_EQ(app::stall_patience(request, 1), 1);
  EXPECT_LT(app::stall_patience(request, 200), 1);
  request.seconds = 10;
  EXPECT_EQ(app::stall_patience(request, 1), kNever);
  request = {settings_for(5)};
  EXPECT_EQ(app::stall_patience(request, 1), kNever);
}

TEST(TimeLimit, APageCostsAsMuchInABatchAsInAPlan) {
  const app::SearchRequest request{.seconds = 4};
  const Shipment shipment = cubes(10'000);
  const Clock::duration page = 4s - time_to_plan(request, shipment, {Format::page});
  EXPECT_GT(page, 100ms);
  EXPECT_LT(time_to_plan(request, shipment, {Format::page, Format::xlsx}), 4s - page);
  const std::array one{&shipment};
  EXPECT_EQ(app::batch_deadline(request, one, {}) -
                app::batch_deadline(request, one, std::array{app::Format::page}),
            page);
  EXPECT_EQ(
      app::batch_deadline(request, std::vector(500, &shipment), std::array{app::Format::page}) -
          request.start,
      2s);
}

TEST(UseCases, GoFromBytesToBytesWithNoFile) {
  app::ReadRequest reading;
  app::OptionSetter setter(app::shipment_options(reading));
  setter.set("truck", "truck", "2x2x2m:cost=70");
  Remarks remarks;
  const Shipment shipment =
      app::read_shipment({"upload", "id,size (m),quantity\ncube,1.5x1x1,\n"}, reading, remarks);
  EXPECT_EQ(remarks.warnings.at(0).code, RemarkCode::assumed_quantity);
  const Plan plan = app::plan(shipment, {settings_for(10)}).plan;
  EXPECT_THAT(app::render(shipment, plan, Format::csv, {.decimal_mark = io::DecimalMark::comma}),
              HasSubstr(";1,5;"));
  EXPECT_THAT(app::render(shipment, plan, Format::xlsx), StartsWith("PK"));
  EXPECT_THAT(app::render(shipment, plan, Format::page, {Language::portuguese}),
              HasSubstr("Frete"));
  const app::LoadedPlan loaded =
      app::load_plan(shipment, {"saved", app::render(shipment, plan, Format::json)});
  EXPECT_EQ(summary_of(loaded.plan.value_or(Plan{})).cost, Money::whole(70));
}

TEST(UseCases, ALoadedPlanIsOptimalOnlyIfTheBoundsAgree) {
  const Shipment shipment = cubes(2);
  const Placement cube = put(shipment, 0, {});
  const Plan wasteful{.trucks = {{0, {cube}}, {0, {cube}}},
                      .summary = Summary{.optimal = true, .trucks = 2, .cost = Money::whole(2)}};
  const app::LoadedPlan loaded =
      app::load_plan(shipment, {"saved", app::render(shipment, wasteful, Format::json)});
  EXPECT_TRUE(loaded.has_unconfirmed_proof);
  EXPECT_THAT(app::render(shipment, loaded.plan.value_or(Plan{}), Format::json),
              HasSubstr(R"("status": "feasible", "trucks": 2, "cost": 2, "lower_bound": 1)"));
}

TEST(UseCases, AFaultyPlanIsNotHandedOut) {
  const app::LoadedPlan checked = app::check(cubes(2), {"saved", R"({"trucks": []})"});
  EXPECT_FALSE(checked.plan.has_value());
  EXPECT_EQ(checked.faults.at(0).code, FaultCode::count);
}

TEST(UseCases, ABatchNeverReplacesItsOwnTable) {
  const Scratch scratch;
  app::InputFiles inputs;
  inputs.add(scratch.with("summary.csv", "the table"), "shipment");
  EXPECT_THROW(app::run_batch({{"north", cubes(2)}}, {settings_for(10)},
                              {.folder = scratch.path("")}, inputs),
               InputError);
  EXPECT_EQ(scratch.read("summary.csv"), "the table");
}

}  // namespace
}  // namespace estiva::testing
