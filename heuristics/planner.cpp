#include "heuristics/planner.hpp"

#include <algorithm>
#include <future>
#include <memory>
#include <stdexcept>

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/hazards.hpp"
#include "core/input_error.hpp"
#include "core/kept.hpp"
#include "core/words/input_language.hpp"
#include "core/words/words.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/model/to_plan.hpp"
#include "heuristics/refine/break_ties.hpp"
#include "heuristics/refine/fillers.hpp"
#include "heuristics/refine/hazard_removal.hpp"
#include "heuristics/refine/kept_out.hpp"
#include "heuristics/restart/restart.hpp"
#include "heuristics/restart/solution_from.hpp"
#include "heuristics/search/shared_best.hpp"
#include "heuristics/search/stall_watch.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

using namespace std::chrono_literals;

/// Kept back from the time limit to order, check and write the plan, with room for a slow machine.
constexpr Clock::duration kFinishingABox = 5us;
constexpr Clock::duration kHazardsABox = 5us;
constexpr Clock::duration kFinishingARow = 4us;
constexpr Clock::duration kLeastFinishing = 1ms;
constexpr Clock::duration kFinishing = 15ms;

/// When each stage must end. A stage that ends sooner leaves its time to the next.
struct Deadlines {
  Clock::time_point search = Clock::time_point::max();
  Clock::time_point fillers = Clock::time_point::max();
  Clock::time_point hazards = Clock::time_point::max();
  Clock::time_point tie_breaks = Clock::time_point::max();
  Clock::time_point reasons = Clock::time_point::max();
};

/// Whether the trucks in stock may well be too few, by their volume.
bool is_fleet_tight(const Problem& problem) {
  double room = 0;
  for (const Hold& hold : problem.holds)
    room += hold.volume * static_cast<double>(stock_of(problem.trucks[hold.type]));
  return volume_of(problem, empty_solution(problem).left) > thresholds::kEasyFill * room;
}

Clock::duration finishing_a_box(const Problem& problem) {
  return problem.support.ticks > 0 ? kFinishingABox + kHazardsABox : kFinishingABox;
}

Deadlines deadlines_for(const Problem& problem, Clock::time_point deadline) {
  const Clock::time_point now = Clock::now();
  const Clock::duration all = std::max(deadline - now, Clock::duration::zero());
  const Clock::duration usable = all - std::min(kFinishing, kLeastFinishing + all / 20) -
                                 finishing_a_box(problem) * problem.box_count;
  const Clock::duration tie_breaks =
      std::min(usable / 16, 10ms + 100us * problem.box_count + usable / 100);
  const double needed = thresholds::kHazardSecondsABox * problem.box_count /
                        std::max(1e-3, std::chrono::duration<double>(usable).count());
  double share = is_fleet_tight(problem)
                     ? thresholds::kHazardsShareIfFull
                     : std::clamp(needed, thresholds::kHazardsShare, thresholds::kMostHazardsShare);
  if (problem.support.ticks == 0 || !problem.avoided.is_empty()) share = 0;
  const auto hazards = std::chrono::duration_cast<Clock::duration>(usable * share);
  const Clock::duration reasons = problem.avoided.is_empty() ? 0ms : tie_breaks / 2;
  const Clock::time_point end = now + usable;
  const auto fillers = std::chrono::duration_cast<Clock::duration>(
      (usable - tie_breaks - hazards) * (problem.has_fillers ? thresholds::kFillersShare : 0));
  return {end - tie_breaks - hazards - fillers, end - tie_breaks - hazards, end - tie_breaks,
          end - reasons, end};
}

/// Under a limit too short even to write every box down, the rest are left, and the plan says why.
void fit_to_deadline(Problem& problem, Clock::time_point deadline) {
  constexpr std::int64_t kAlwaysPlanned = 20'000;
  const std::int64_t affordable =
      std::max(kAlwaysPlanned, (deadline - Clock::now()) / finishing_a_box(problem));
  if (affordable < problem.box_count) problem.keep_at_most(static_cast<int>(affordable));
}

/// One thread's search.
class Worker {
 public:
  Worker(const Problem& problem, const Bounds& bounds, const Settings& settings, int thread)
      : context_(problem, settings, thread),
        incumbent_(context_, bounds, empty_solution(problem).left),
        watch_(problem, settings),
        thread_(thread),
        may_adopt_(!settings.iterations) {
    if (settings.start && settings.fixed.empty())
      incumbent_.offer(solution_from(context_, settings.start->plan));
  }

  void run(SharedBest& shared) {
    const Budget& budget = context_.budget;
    Scheduler scheduler = scheduler_for(context_, incumbent_);
    do {
      shared.compare(incumbent_, may_adopt_ && budget.iterations() > thresholds::kIterationsApart);
      if (may_adopt_ && budget.iterations() > thresholds::kIterationsApart)
        shared.trade(context_.pool, thread_);
      if (incumbent_.is_proven()) {
        proof_iteration_ = budget.iterations();
        shared.note_proof(proof_iteration_);
        return;
      }
      if (watch_.has_stalled(incumbent_, budget) != has_stalled_) {
        has_stalled_ = !has_stalled_;
        shared.count_stalled(has_stalled_ ? 1 : -1);
      }
      ended_by_stall_ = shared.have_all_stalled();
    } while (!ended_by_stall_ && !budget.is_spent() && budget.iterations() < shared.first_proof() &&
             scheduler.step());
    // The others must not wait for a thread that has nothing left to try.
    if (!has_stalled_ && !budget.is_spent()) shared.count_stalled(1);
  }

  [[nodiscard]] bool ended_by_stall() const { return ended_by_stall_; }

  /// Lower is better: the first to a proof, or else the best solution.
  [[nodiscard]] std::pair<std::int64_t, Score> standing() const {
    return {proof_iteration_, incumbent_.score()};
  }

  const Incumbent& with_ties_broken(Clock::time_point deadline) {
    context_.budget.end_at(deadline);
    break_ties_between_trucks(context_, incumbent_);
    return incumbent_;
  }

  void add_to(Effort& effort) const { context_.add_to(effort); }

 private:
  SearchContext context_;
  Incumbent incumbent_;
  StallWatch watch_;
  int thread_;
  bool has_stalled_ = false;
  bool ended_by_stall_ = false;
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

Solution with_fillers(const Problem& problem, const Settings& settings, Solution solution,
                      Effort& effort) {
  if (!problem.has_fillers) return solution;
  SearchContext context(problem, settings);
  // Even with no iterations to search in, the gaps are filled.
  context.budget.end_at_iteration(std::max<std::int64_t>(settings.iterations.value_or(INT64_MAX),
                                                         std::ssize(solution.loads) + 2));
  add_fillers(context, solution);
  context.add_to(effort);
  return solution;
}

SafeAlternative alternative_of(const Shipment& shipment, const Problem& problem,
                               const Solution& safe) {
  SafeAlternative alternative{std::ssize(problem.fixed), problem.fixed_freight,
                              count_boxes(shipment)};
  for (const TruckLoad& fixed : problem.fixed) alternative.boxes_left -= std::ssize(fixed.boxes);
  for (const Load& load : safe.loads) {
    alternative.trucks += load.type < problem.hold_of_fixed(0) ? 1 : 0;
    alternative.cost += freight_of(problem, load);
    alternative.boxes_left -= count_of(lots_of(load.steps));
  }
  return alternative;
}

}  // namespace

void require_valid(const Shipment& shipment, const Plan& plan) {
  const std::vector<Fault> faults = check_plan(shipment, plan);
  if (faults.empty()) return;
  const auto is_of_kept_boxes = [&](const Fault& fault) {
    return fault.truck && plan.trucks[fault.truck->index].kept && may_be_mended_by_more(fault);
  };
  if (!std::ranges::all_of(faults, is_of_kept_boxes))
    throw std::logic_error("the search made a plan that the checker rejects: " +
                           words_for(faults.front()));
  throw InputError(worded(
      "the kept boxes break a rule, and no way was found to mend that with the others: {}",
      "as caixas mantidas violam uma regra, e não foi possível corrigir isso com as demais: {}",
      words_for(faults.front(), input_language())));
}

Result plan_shipment(const Shipment& shipment, const Settings& settings) {
  return settings.start ? plan_from_start(shipment, settings) : search_for_plan(shipment, settings);
}

Result search_for_plan(const Shipment& shipment, const Settings& settings) {
  Problem problem(shipment, settings.fixed);
  const Bounds bounds(shipment, problem.trucks, settings.objective);
  Deadlines deadlines;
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
  // These first tie-breaks leave at least half of the remaining time to the hazards.
  const Incumbent& best = winner.with_ties_broken(
      deadlines.search +
      ((problem.has_fillers ? deadlines.fillers : deadlines.tie_breaks) - deadlines.search) / 2);
  search.deadline = deadlines.fillers;
  Effort filling;
  Refinement refinement(shipment, problem, settings,
                        with_fillers(problem, search, best.best(), filling));
  refinement.start_stage(deadlines.hazards, settings.iterations);
  const std::optional<Solution> safe = remove_hazards(refinement, bounds);
  const bool was_cut_short = refinement.is_interrupted();
  refinement.start_stage(deadlines.tie_breaks, std::nullopt);
  arrange_loads(refinement);
  const Solution& solution = refinement.solution();

  Result result{to_plan(shipment, problem, solution), filling, best.progress_with(solution)};
  search.deadline = deadlines.reasons;
  name_safe_as_reason(problem, bounds, search, problem.has_fillers ? best.best() : solution,
                      result.plan);
  list_hazards(shipment, result.plan);
  result.has_hazards_to_try = was_cut_short && count_hazards(result.plan) > 0;
  // With optional boxes aboard it would pay for those too.
  if (safe && !problem.has_fillers)
    result.plan.safe_alternative = alternative_of(shipment, problem, *safe);
  refinement.add_to(result.effort);
  // The search's own bounds take the fixed trucks as paid for, so they do not speak for the plan.
  result.plan.summary = settings.fixed.empty()
                            ? bounds.summary_of(shipment, result.plan)
                            : summary_of_plan(shipment, result.plan, settings.objective);
  result.plan.summary->stalled =
      !result.plan.summary->optimal && std::ranges::any_of(workers, &Worker::ended_by_stall);
  for (const auto& worker : workers) worker->add_to(result.effort);
  require_valid(shipment, result.plan);
  return result;
}

}  // namespace estiva::heuristics
