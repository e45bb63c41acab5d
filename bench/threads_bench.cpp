// The work that the whole planner gets through in a second, by the number of threads.
#include <benchmark/benchmark.h>

#include "bench/made_up_load.hpp"
#include "heuristics/planner.hpp"

namespace estiva::heuristics {
namespace {

void search(benchmark::State& state) {
  // More than fits, so that no proof ends the search.
  const Shipment shipment = bench::made_up_load(30, 1.1, 1);
  Settings settings;
  settings.threads = static_cast<int>(state.range(0));
  std::int64_t loads = 0;
  while (state.KeepRunning()) {
    settings.deadline = Clock::now() + std::chrono::seconds(1);
    loads += plan_shipment(shipment, settings).effort.loads_decoded;
    ++settings.seed;
  }
  state.counters["loads"] =
      benchmark::Counter(static_cast<double>(loads), benchmark::Counter::kIsRate);
}

BENCHMARK(search)->ArgName("threads")->Arg(1)->Arg(2)->Iterations(5)->UseRealTime()->Unit(
    benchmark::kSecond);

}  // namespace
}  // namespace estiva::heuristics
