#include <gmock/gmock.h>

#include "core/input_error.hpp"
#include "tests/support/builders.hpp"
#include "tests/support/scratch.hpp"
#include "usecases/batch/batch.hpp"
#include "usecases/check.hpp"
#include "usecases/plan.hpp"
#include "usecases/read.hpp"
#include "usecases/time_limit.hpp"

namespace estiva::testing {
namespace {

using namespace std::chrono_literals;
using ::testing::HasSubstr;
using ::testing::StartsWith;
using usecases::Clock;
using usecases::Format;

Shipment cubes(std::int64_t count) {
  return {.trucks = {truck("van", size_of(2, 2, 2))},
          .boxes = {box("cube", size_of(1, 1, 1), count)}};
}

/// These tests do arithmetic on deadlines, and never wait for one.
Clock::duration time_to_plan(const usecases::SearchRequest& request, const Shipment& shipment,
                             const std::vector<Format>& formats = {}) {
  return usecases::plan_deadline(request, shipment, formats) - request.start;
}

TEST(TimeLimit, TheDefaultGrowsWithTheBoxesAndIterationsLiftIt) {
  usecases::SearchRequest request;
  EXPECT_EQ(time_to_plan(request, cubes(8)), 10s);
  EXPECT_GT(time_to_plan(request, cubes(1'000'000)), 39s);
  EXPECT_EQ(usecases::certify_deadline(request, cubes(8), {}) - request.start, 60s - 20ms);
  request.settings.iterations = 5;
  EXPECT_EQ(usecases::plan_deadline(request, cubes(8), std::array{Format::page}),
            Clock::time_point::max());
  request.seconds = 2;
  EXPECT_EQ(time_to_plan(request, cubes(1'000'000)), 2s);
  request.seconds = 1e300;
  EXPECT_EQ(usecases::plan_deadline(request, cubes(8), {}), Clock::time_point::max());
}

TEST(TimeLimit, OnlyASearchWithNoLimitMayStall) {
  constexpr double kNever = std::numeric_limits<double>::infinity();
  usecases::SearchRequest request;
  EXPECT_EQ(usecases::stall_patience(request, 1), 1);
  EXPECT_LT(usecases::stall_patience(request, 200), 1);
  request.seconds = 10;
  EXPECT_EQ(usecases::stall_patience(request, 1), kNever);
  request = {settings_for(5)};
  EXPECT_EQ(usecases::stall_patience(request, 1), kNever);
}

TEST(TimeLimit, APageCostsAsMuchInABatchAsInAPlan) {
  const usecases::SearchRequest request{.seconds = 4};
  const Shipment shipment = cubes(10'000);
  const Clock::duration page = 4s - time_to_plan(request, shipment, {Format::page});
  EXPECT_GT(page, 100ms);
  EXPECT_LT(time_to_plan(request, shipment, {Format::page, Format::xlsx}), 4s - page);
  const std::array one{&shipment};
  EXPECT_EQ(usecases::batch_deadline(request, one, {}) -
                usecases::batch_deadline(request, one, std::array{usecases::Format::page}),
            page);
  EXPECT_EQ(usecases::batch_deadline(request, std::vector(500, &shipment),
                                     std::array{usecases::Format::page}) -
                request.start,
            2s);
}

TEST(UseCases, GoFromBytesToBytesWithNoFile) {
  usecases::ReadRequest reading;
  usecases::OptionSetter setter(usecases::shipment_options(reading));
  setter.set(at_flag("truck"), "truck", "2x2x2m:cost=70");
  Remarks remarks;
  const Shipment shipment = usecases::read_shipment(
      {"upload", "id,size (m),quantity\ncube,1.5x1x1,\n"}, reading, remarks);
  EXPECT_EQ(remarks.warnings.at(0).code, RemarkCode::assumed_quantity);
  const Plan plan = usecases::plan(shipment, {settings_for(10)}).plan;
  EXPECT_THAT(
      usecases::render(shipment, plan, Format::csv, {.decimal_mark = io::DecimalMark::comma}),
      HasSubstr(";1,5;"));
  EXPECT_THAT(usecases::render(shipment, plan, Format::xlsx), StartsWith("PK"));
  EXPECT_THAT(usecases::render(shipment, plan, Format::page, {Language::portuguese}),
              HasSubstr("Frete"));
  const usecases::LoadedPlan loaded =
      usecases::load_plan(shipment, {"saved", usecases::render(shipment, plan, Format::json)});
  EXPECT_EQ(summary_of(loaded.plan.value_or(Plan{})).cost, Money::whole(70));
}

TEST(UseCases, ALoadedPlanIsOptimalOnlyIfTheBoundsAgree) {
  const Shipment shipment = cubes(2);
  const Placement cube = put(shipment, 0, {});
  const Plan wasteful{.trucks = {{0, {cube}}, {0, {cube}}},
                      .summary = Summary{.optimal = true, .trucks = 2, .cost = Money::whole(2)}};
  const usecases::LoadedPlan loaded =
      usecases::load_plan(shipment, {"saved", usecases::render(shipment, wasteful, Format::json)});
  EXPECT_TRUE(loaded.has_unconfirmed_proof);
  EXPECT_THAT(usecases::render(shipment, loaded.plan.value_or(Plan{}), Format::json),
              HasSubstr(R"("status": "feasible", "trucks": 2, "cost": 2, "lower_bound": 1)"));
}

TEST(UseCases, AFaultyPlanIsNotHandedOut) {
  const usecases::LoadedPlan checked = usecases::check(cubes(2), {"saved", R"({"trucks": []})"});
  EXPECT_FALSE(checked.plan.has_value());
  EXPECT_EQ(checked.faults.at(0).code, FaultCode::count);
}

TEST(UseCases, ABatchNeverReplacesItsOwnTable) {
  const Scratch scratch;
  usecases::InputFiles inputs;
  inputs.add(scratch.with("summary.csv", "the table"), "shipment");
  EXPECT_THROW(usecases::run_batch({{"north", cubes(2)}}, {settings_for(10)},
                                   {.folder = scratch.path("")}, inputs),
               InputError);
  EXPECT_EQ(scratch.read("summary.csv"), "the table");
}

}  // namespace
}  // namespace estiva::testing
