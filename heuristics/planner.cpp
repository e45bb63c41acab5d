#include "heuristics/planner.hpp"

#include <algorithm>
#include <future>
#include <memory>
#include <stdexcept>

#include "core/checker.hpp"
#include "heuristics/methods/large_boxes_first.hpp"
#include "heuristics/model/to_plan.hpp"
#include "heuristics/search/shared_best.hpp"

namespace estiva::heuristics {
namespace {

using namespace std::chrono_literals;

/// Kept back from the time limit to order, check and write the plan, with room for a slow machine.
constexpr Clock::duration kFinishingABox = 5us;
constexpr Clock::duration kFinishingARow = 4us;
constexpr Clock::duration kFinishing = 15ms;
/// Threads keep to their own solutions for this long, so that a quick proof is repeatable.
constexpr std::int64_t kIterationsApart = 20'000;

struct Deadlines {
  Clock::time_point search;
  Clock::time_point tie_breaks;
};

Deadlines deadlines_for(const Problem& problem, Clock::time_point deadline) {
  const Clock::time_point now = Clock::now();
  const Clock::duration all = std::max(deadline - now, Clock::duration::zero());
  const Clock::duration usable =
      all - std::min(kFinishing, all / 2) - kFinishingABox * problem.box_count;
  const Clock::duration tie_breaks =
      std::min(usable / 10, 10ms + 100us * problem.box_count + usable / 100);
  return {now + usable - tie_breaks, now + usable};
}

/// Under a limit too short even to write every box down, the rest are left, and the plan says why.
void fit_to_deadline(Problem& problem, Clock::time_point deadline) {
  constexpr std::int64_t kAlwaysPlanned = 20'000;
  const std::int64_t affordable =
      std::max(kAlwaysPlanned, (deadline - Clock::now()) / kFinishingABox);
  if (affordable < problem.box_count) problem.keep_at_most(static_cast<int>(affordable));
}

/// One thread's part.
class Worker {
 public:
  Worker(const Problem& problem, const Settings& settings, Clock::time_point deadline, int number)
      : settings_(settings),
        context_(problem, settings.objective, settings.parameters,
                 settings.scans != nullptr ? *settings.scans : *available_scans().front(),
                 Budget(deadline, settings.cancelled),
                 scrambled(settings.seed) + static_cast<std::uint64_t>(number)) {
    context_.algorithm = settings.algorithm;
  }

  void run(const Bounds& bounds, SharedBest& shared) {
    Budget& budget = context_.budget;
    budget.end_at_iteration(settings_.iterations.value_or(INT64_MAX));
    strategy_ = std::make_unique<Strategy>(context_, bounds);
    while (true) {
      shared.compare(strategy_->whole(),
                     !settings_.iterations && budget.iterations() > kIterationsApart);
      if (strategy_->whole().is_proven()) {
        proof_iteration_ = budget.iterations();
        shared.note_proof(proof_iteration_);
        return;
      }
      if (budget.is_spent() || budget.iterations() >= shared.first_proof()) return;
      if (!strategy_->advance()) return;
    }
  }

  /// Lower is better: the first to a proof, or else the best solution.
  [[nodiscard]] std::pair<std::int64_t, Score> standing() const {
    return {proof_iteration_, strategy_->whole().score()};
  }

  const Solution& tidied(Clock::time_point deadline) {
    context_.budget.end_at(deadline);
    strategy_->whole().break_ties();
    return strategy_->whole().best();
  }

  [[nodiscard]] Progress progress() const { return strategy_->whole().progress(); }

  void add_to(Effort& effort) const {
    effort.iterations += context_.budget.iterations();
    effort.loads_decoded += context_.tabu.decoder().loads_decoded();
    effort.placements_tried += context_.tabu.decoder().placements_tried();
  }

 private:
  const Settings& settings_;
  SearchContext context_;
  std::unique_ptr<Strategy> strategy_;
  std::int64_t proof_iteration_ = INT64_MAX;
};

}  // namespace

Result plan_shipment(const Shipment& shipment, const Settings& settings) {
  Problem problem(shipment, settings.fixed);
  const Bounds bounds(shipment, problem.trucks, settings.objective);
  Deadlines deadlines{settings.deadline, settings.deadline};
  if (settings.deadline != Clock::time_point::max()) {
    const Clock::time_point deadline =
        settings.deadline - kFinishingARow * std::ssize(shipment.boxes);
    fit_to_deadline(problem, deadline);
    deadlines = deadlines_for(problem, deadline);
  }
  SharedBest shared(settings);

  // Each worker is made by its own thread, which keeps their memory apart.
  const auto work = [&](int number) {
    auto worker = std::make_unique<Worker>(problem, settings, deadlines.search, number);
    worker->run(bounds, shared);
    return worker;
  };
  std::vector<std::future<std::unique_ptr<Worker>>> others;
  for (int number = 1; number < settings.threads; ++number) {
    others.push_back(std::async(std::launch::async, work, number));
  }
  std::vector<std::unique_ptr<Worker>> workers;
  workers.push_back(work(0));
  for (auto& other : others) workers.push_back(other.get());
  Worker& winner = **std::ranges::min_element(workers, {}, &Worker::standing);

  Result result{
      to_plan(shipment, problem, winner.tidied(deadlines.tie_breaks)), {}, winner.progress()};
  result.plan.summary = bounds.summary_of(shipment, result.plan);
  for (const auto& worker : workers) worker->add_to(result.effort);
  if (const std::vector<Fault> faults = check_plan(shipment, result.plan); !faults.empty()) {
    throw std::logic_error("the search made a plan that the checker rejects: " +
                           faults.front().message);
  }
  return result;
}

}  // namespace estiva::heuristics
