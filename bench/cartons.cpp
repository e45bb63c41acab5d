// The hot paths of the firm's own cargo: one trailer of cartons, and a week of orders on one lane.
#include <benchmark/benchmark.h>

#include "bench/made_up_load.hpp"
#include "core/checker.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/geometry/scans.hpp"
#include "heuristics/model/solution.hpp"
#include "heuristics/planner.hpp"
#include "heuristics/walls/wall_search.hpp"

namespace estiva::heuristics {
namespace {

constexpr int kOrdersATrailer = 6;

void trailer_in_walls(benchmark::State& state) {
  const Shipment shipment = bench::made_up_lane(kOrdersATrailer, 1, 1);
  const Problem problem = problem_of(shipment);
  Budget budget;
  while (state.KeepRunning()) {
    WallSearch search(problem, *available_scans().front(), budget, 0,
                      lots_to_place(problem, false));
    search.run(static_cast<double>(state.range(0)));
    state.counters["steps"] = count_steps(search.best().blocks);
  }
  state.counters["cartons"] = problem.box_count;
}

void trailer_checked(benchmark::State& state) {
  const Shipment shipment = bench::made_up_lane(kOrdersATrailer, 1, 1);
  const Plan plan = plan_shipment(shipment, {.iterations = 0}).plan;
  while (state.KeepRunning()) benchmark::DoNotOptimize(check_plan(shipment, plan));
}

void lane(benchmark::State& state) {
  const Shipment shipment = bench::made_up_lane(16, 5, 1);
  Settings settings{.iterations = state.range(0)};
  settings.parameters.tie_break_iterations = 0;
  while (state.KeepRunning()) {
    const Plan plan = plan_shipment(shipment, settings).plan;
    state.counters["freight"] = price_of(Objective::freight, shipment, plan).approximate();
  }
  state.counters["cartons"] = static_cast<double>(count_boxes(shipment));
}

BENCHMARK(trailer_in_walls)->ArgName("effort")->Arg(1)->Arg(12)->Unit(benchmark::kMillisecond);
BENCHMARK(trailer_checked)->Unit(benchmark::kMillisecond);
BENCHMARK(lane)->ArgName("choices")->Arg(0)->Arg(8)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace estiva::heuristics
