#include "usecases/lab/trial.hpp"

#include <algorithm>
#include <future>

#include "usecases/plan.hpp"

namespace estiva::lab {
namespace {

using heuristics::Clock;

double gap_of(const heuristics::Progress& progress) {
  if (progress.volume_gap > 0) return 100 * progress.volume_gap;
  return gap_percent(progress.price, progress.least_price);
}

}  // namespace

Trial run_trial(const Shipment& shipment, const Setup& setup, std::uint64_t seed) {
  const Clock::time_point start = Clock::now();
  const auto elapsed = [&] { return std::chrono::duration<double>(Clock::now() - start).count(); };
  Trial trial{.seed = seed};
  usecases::SearchRequest request{setup.settings, setup.seconds, start};
  heuristics::Settings& settings = request.settings;
  settings.seed = seed;
  settings.on_progress = [&](const heuristics::Progress& progress) {
    trial.history.emplace_back(elapsed(), gap_of(progress));
  };
  const heuristics::Result result = usecases::plan(shipment, request);
  trial.seconds = elapsed();

  const Plan& plan = result.plan;
  const Summary summary = plan.summary.value_or(Summary{});
  const auto holds = static_cast<double>(hold_volume_of(shipment.trucks, mix_of(shipment, plan)));
  trial.is_optimal = summary.optimal;
  trial.trucks = summary.trucks;
  trial.boxes_left = count_left(plan);
  trial.price = summary.price.approximate();
  if (summary.price_bound) trial.bound = summary.price_bound->approximate();
  trial.fill = holds > 0 ? 100 * static_cast<double>(cargo_volume(shipment, plan)) / holds : 0;
  trial.gap = gap_of(result.standing);
  trial.loss = trial.gap + (result.standing.volume_gap > 0 ? 100 : 0);
  // The tie-breaks may find a cheaper truck after the search last reported its progress.
  if (trial.history.empty() || trial.history.back().second != trial.gap)
    trial.history.emplace_back(trial.seconds, trial.gap);
  trial.seconds_to_best = trial.history.back().first;
  const double used = settings.iterations
                          ? static_cast<double>(result.effort.iterations) /
                                static_cast<double>(1 + *settings.iterations * settings.threads)
                          : trial.seconds_to_best / setup.seconds.value_or(1);
  trial.effort = summary.optimal ? std::min(1.0, used) : 1;
  return trial;
}

void in_parallel(std::size_t count, int threads, const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::vector<std::future<void>> workers(std::min(count, static_cast<std::size_t>(threads)));
  for (std::future<void>& worker : workers) {
    worker = std::async(std::launch::async, [&] {
      for (std::size_t i = next++; i < count; i = next++) task(i);
    });
  }
  for (std::future<void>& worker : workers) worker.get();
}

}  // namespace estiva::lab
