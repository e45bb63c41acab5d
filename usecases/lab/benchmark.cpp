#include "usecases/lab/benchmark.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "usecases/certify.hpp"

namespace estiva::lab {
namespace {

ExactRun run_scip(const Shipment& shipment, Setup setup) {
  setup.start = usecases::Clock::now();
  setup.seconds = setup.seconds.value_or(kRunSeconds);
  const exact::Certificate certificate =
      usecases::certify(shipment, setup, {.finds_start = false, .cheap_proofs = false});
  if (!certificate.failure.empty()) return {"not run: " + certificate.failure};
  const bool is_whole =
      certificate.plan && (certificate.plan->left.empty() || certificate.figures.is_closed);
  std::string status = is_whole ? "feasible" : "no plan";
  if (certificate.figures.is_closed) status = "optimal";
  return {status, is_whole ? certificate.figures.upper_bound : std::nullopt,
          certificate.figures.lower_bound,
          std::chrono::duration<double>(usecases::Clock::now() - setup.start).count()};
}

void announce(const Benchmark& benchmark, std::string_view what, std::size_t index,
              std::size_t all) {
  if (benchmark.on_stage) benchmark.on_stage(fmt::format("{} {} of {}", what, index + 1, all));
}

std::vector<CaseResult> run_searches(const std::vector<Case>& cases,
                                     const std::vector<Setup>& setups, const Benchmark& benchmark) {
  std::vector<CaseResult> results;
  results.reserve(cases.size());
  for (const Case& it : cases) {
    results.push_back({it.name,
                       benchmark.measure.value_or(usual_measure(it.shipment)),
                       {},
                       std::vector<Trial>(benchmark.seeds),
                       std::vector<Trial>(setups.size() > 1 ? benchmark.seeds : 0)});
  }
  const Setup& first = setups.front();
  const std::size_t each = benchmark.seeds * setups.size();
  std::vector<std::atomic<std::size_t>> finished(cases.size());
  // The two setups take turns, so that a change in the machine's speed falls on both.
  in_parallel(cases.size() * each, benchmark.jobs, [&](std::size_t run) {
    if (first.is_cancelled()) return;
    const std::size_t index = run / each;
    const std::size_t seed = run % each / setups.size();
    const std::size_t setup = run % setups.size();
    announce(benchmark, "case", index, cases.size());
    (setup == 0 ? results[index].trials : results[index].rivals)[seed] =
        run_trial(cases[index].shipment, setups[setup], first.settings.seed + seed);
    finished[index] += first.is_cancelled() ? 0 : 1;
  });
  results.resize(static_cast<std::size_t>(
      std::ranges::find_if(finished, [&](const auto& runs) { return runs < each; }) -
      finished.begin()));
  return results;
}

}  // namespace

std::vector<CaseResult> run_benchmark(const std::vector<Case>& cases, std::vector<Setup> setups,
                                      const Benchmark& benchmark) {
  if (benchmark.exact) usecases::require_scip();
  for (Setup& setup : setups) {
    if (!setup.seconds && !setup.settings.iterations) setup.seconds = kRunSeconds;
  }
  std::vector<CaseResult> results = run_searches(cases, setups, benchmark);
  const Setup& first = setups.front();
  for (std::size_t i = 0; benchmark.exact && i < results.size() && !first.is_cancelled(); ++i) {
    announce(benchmark, "SCIP on case", i, cases.size());
    results[i].exact = run_scip(cases[i].shipment, first);
  }
  return results;
}

}  // namespace estiva::lab
