// Whole loads decoded a second, and pairs of free space and orientation tested a second, for each
// instruction set that the processor has.
// With GCC 12, link-time optimisation makes the search no faster. Profile-guided optimisation makes
// the beam 6 to 9% faster, and the rest 2 to 5%. That is not worth a training run in every build,
// so neither is on.
#include <benchmark/benchmark.h>

#include "bench/made_up_load.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/model/solution.hpp"
#include "heuristics/random.hpp"
#include "heuristics/tabu/decoder.hpp"

namespace estiva::heuristics {
namespace {

void decode(benchmark::State& state) {
  const Shipment shipment = bench::made_up_load(static_cast<int>(state.range(0)), 0.7, 1);
  const Problem problem = problem_of(shipment);
  const Scans& scans = *available_scans()[static_cast<std::size_t>(state.range(1))];
  const std::vector<double> values(problem.kinds.size(), 1);
  Budget budget;
  Decoder decoder(problem, scans, budget);

  // Many orders, so that the processor cannot learn the branches of one.
  Random random(1);
  std::vector<Sequence> orders(256, steps_for(empty_solution(problem).left));
  for (Sequence& steps : orders) {
    random.shuffle(steps);
    std::ranges::stable_sort(steps, {},
                             [&](const Step& step) { return -problem.kind(step.kind).rank; });
  }
  std::size_t next = 0;
  while (state.KeepRunning()) {
    decoder.start(0, orders[next++ % orders.size()], values, TieBreak::depth);
  }
  const auto a_second = [](std::int64_t count) {
    return benchmark::Counter(static_cast<double>(count), benchmark::Counter::kIsRate);
  };
  state.counters["loads"] = a_second(decoder.loads_decoded());
  state.counters["placements"] = a_second(decoder.placements_tried());
  state.SetLabel(std::string(scans.name));
}

BENCHMARK(decode)
    ->ArgNames({"boxes", "set"})
    ->Apply([](benchmark::internal::Benchmark* benchmark) {
      for (const int boxes : {10, 50, 200}) {
        for (int set = 0; set < std::ssize(available_scans()); ++set) benchmark->Args({boxes, set});
      }
    })
    ->Unit(benchmark::kMicrosecond);

}  // namespace
}  // namespace estiva::heuristics
