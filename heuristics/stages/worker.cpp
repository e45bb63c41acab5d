#include "heuristics/stages/worker.hpp"

#include <future>

#include "heuristics/fleet/solution_from.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/methods/proving.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

Worker::Worker(const Shipment& shipment, const Problem& problem, const Bounds& bounds,
               const Settings& settings, int thread)
    : shipment_(&shipment),
      context_(problem, settings, thread),
      incumbent_(context_, bounds, empty_solution(problem).left),
      watch_(problem, settings, needs_only_orders(context_, incumbent_)),
      thread_(thread),
      may_adopt_(!settings.iterations),
      enough_(settings.enough) {
  if (settings.start) incumbent_.offer(solution_from(context_, settings.start->plan));
}

void Worker::run(SharedBest& shared) {
  const Budget& budget = context_.budget;
  Scheduler scheduler =
      scheduler_for(context_, incumbent_,
                    thread_ == 0 && Proving::suits(*shipment_, context_)
                        ? std::make_unique<Proving>(*shipment_, context_, incumbent_, untaken_)
                        : nullptr);
  do {
    shared.compare(incumbent_, may_adopt_ && budget.iterations() > thresholds::kIterationsApart);
    if (may_adopt_ && budget.iterations() > thresholds::kIterationsApart)
      shared.trade(context_.pool, thread_);
    if (has_proof()) {
      proof_iteration_ = budget.iterations();
      shared.note_proof(proof_iteration_);
      return;
    }
    if (enough_ && incumbent_.best().left.empty() && incumbent_.progress().price <= *enough_) {
      shared.note_proof(budget.iterations());
      return;
    }
    if (watch_.has_stalled(incumbent_, budget) != has_stalled_) {
      has_stalled_ = !has_stalled_;
      shared.count_stalled(has_stalled_ ? 1 : -1);
    }
    ended_by_stall_ = shared.have_all_stalled();
  } while (!ended_by_stall_ && !budget.is_spent() && budget.iterations() < shared.first_proof() &&
           scheduler.step());
  was_cut_short_ = budget.is_interrupted() && !has_stalled_;
  // The others must not wait for a thread that has nothing left to try.
  if (!has_stalled_ && !budget.is_spent()) shared.count_stalled(1);
}

std::vector<std::unique_ptr<Worker>> run_workers(const Shipment& shipment, const Problem& problem,
                                                 const Bounds& bounds, const Settings& settings) {
  SharedBest shared(shipment, problem, settings);
  // Each worker is made by its own thread, which keeps their memory apart.
  const auto work = [&](int thread) {
    auto worker = std::make_unique<Worker>(shipment, problem, bounds, settings, thread);
    if (!settings.only_finishes) worker->run(shared);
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

}  // namespace estiva::heuristics
