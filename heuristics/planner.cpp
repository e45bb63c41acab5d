#include "heuristics/planner.hpp"

#include <algorithm>
#include <future>
#include <memory>
#include <stdexcept>

#include "core/checker.hpp"
#include "core/words/words.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/methods/break_ties.hpp"
#include "heuristics/model/to_plan.hpp"
#include "heuristics/search/shared_best.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

using namespace std::chrono_literals;

/// Kept back from the time limit to order, check and write the plan, with room for a slow machine.
constexpr Clock::duration kFinishingABox = 5us;
constexpr Clock::duration kFinishingARow = 4us;
constexpr Clock::duration kFinishing = 15ms;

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

/// One thread's search.
class Worker {
 public:
  Worker(const Problem& problem, const Bounds& bounds, const Settings& settings, int thread)
      : context_(problem, settings, thread),
        incumbent_(context_, bounds, empty_solution(problem).left),
        may_adopt_(!settings.iterations) {}

  void run(SharedBest& shared) {
    const Budget& budget = context_.budget;
    Scheduler scheduler = scheduler_for(context_, incumbent_);
    do {
      shared.compare(incumbent_, may_adopt_ && budget.iterations() > thresholds::kIterationsApart);
      if (incumbent_.is_proven()) {
        proof_iteration_ = budget.iterations();
        shared.note_proof(proof_iteration_);
        return;
      }
    } while (!budget.is_spent() && budget.iterations() < shared.first_proof() && scheduler.step());
  }

  /// Lower is better: the first to a proof, or else the best solution.
  [[nodiscard]] std::pair<std::int64_t, Score> standing() const {
    return {proof_iteration_, incumbent_.score()};
  }

  const Incumbent& with_ties_broken(Clock::time_point deadline) {
    context_.budget.end_at(deadline);
    break_ties(context_, incumbent_);
    return incumbent_;
  }

  void add_to(Effort& effort) const {
    effort.iterations += context_.budget.iterations();
    effort.loads_decoded += context_.tabu.decoder().loads_decoded();
    effort.placements_tried += context_.tabu.decoder().placements_tried();
  }

 private:
  SearchContext context_;
  Incumbent incumbent_;
  /// Under a limit of iterations threads share nothing, so that a run can be repeated.
  bool may_adopt_;
  std::int64_t proof_iteration_ = INT64_MAX;
};

std::vector<std::unique_ptr<Worker>> run_workers(const Problem& problem, const Bounds& bounds,
                                                 const Settings& settings) {
  SharedBest shared(settings);
  // Each worker is made by its own thread, which keeps their memory apart.
  const auto work = [&](int thread) {
    auto worker = std::make_unique<Worker>(problem, bounds, settings, thread);
    worker->run(shared);
    return worker;
  };
  std::vector<std::future<std::unique_ptr<Worker>>> others;
  for (int thread = 1; thread < settings.threads; ++thread)
    others.push_back(std::async(std::launch::async, work, thread));
  std::vector<std::unique_ptr<Worker>> workers;
  workers.push_back(work(0));
  for (auto& other : others) workers.push_back(other.get());
  return workers;
}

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
  Settings search = settings;
  search.deadline = deadlines.search;
  const std::vector<std::unique_ptr<Worker>> workers = run_workers(problem, bounds, search);
  Worker& winner = **std::ranges::min_element(workers, {}, &Worker::standing);
  const Incumbent& best = winner.with_ties_broken(deadlines.tie_breaks);

  Result result{to_plan(shipment, problem, best.best()), {}, best.progress()};
  // The search's own bounds take the fixed trucks as paid for, so they do not speak for the plan.
  result.plan.summary =
      settings.fixed.empty()
          ? bounds.summary_of(shipment, result.plan)
          : Bounds(shipment, shipment.trucks, settings.objective).summary_of(shipment, result.plan);
  for (const auto& worker : workers) worker->add_to(result.effort);
  if (const std::vector<Fault> faults = check_plan(shipment, result.plan); !faults.empty()) {
    throw std::logic_error("the search made a plan that the checker rejects: " +
                           words_for(faults.front()));
  }
  return result;
}

}  // namespace estiva::heuristics
