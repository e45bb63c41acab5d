#include "heuristics/stages/search_for_plan.hpp"

#include <algorithm>
#include <memory>
#include <stdexcept>

#include "core/checker.hpp"
#include "core/hazard_details.hpp"
#include "core/hazards.hpp"
#include "core/kept.hpp"
#include "core/steps.hpp"
#include "core/words/errors/options.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/convert/to_plan.hpp"
#include "heuristics/refine/break_ties.hpp"
#include "heuristics/refine/fewer_steps.hpp"
#include "heuristics/refine/fillers.hpp"
#include "heuristics/refine/hazard_removal.hpp"
#include "heuristics/refine/left_for_safety.hpp"
#include "heuristics/stages/deadlines.hpp"
#include "heuristics/stages/worker.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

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
  SafeAlternative alternative{std::ssize(problem.kept), problem.kept_freight,
                              count_boxes(shipment)};
  for (const TruckLoad& kept : problem.kept) alternative.boxes_left -= std::ssize(kept.boxes);
  for (const Load& load : safe.loads) {
    alternative.trucks += load.type < problem.hold_of_kept(0) ? 1 : 0;
    alternative.cost += freight_of(problem, load);
    alternative.boxes_left -= count_of(lots_of(load.steps));
  }
  return alternative;
}

/// None unless it takes few steps, and fewer than the plan.
std::optional<SimplerAlternative> simpler_alternative_of(const Shipment& shipment,
                                                         const Problem& problem,
                                                         const Solution& simpler,
                                                         const Plan& plan) {
  const auto [trucks, cost, boxes_left] = alternative_of(shipment, problem, simpler);
  SimplerAlternative alternative{trucks, cost, boxes_left};
  std::int64_t rows = 0;
  for (const TruckLoad& kept : problem.kept) alternative.steps += count_steps(kept);
  for (const Load& load : simpler.loads) {
    const int steps = count_steps(load.blocks);
    alternative.steps += steps;
    alternative.most_steps =
        std::max(alternative.most_steps, steps + problem.holds[load.type].kept_steps);
    rows += std::ssize(lots_of(load.steps));
  }
  const bool is_simple =
      rows > 0 &&
      alternative.steps < std::min(count_steps(plan), thresholds::kManyStepsARow * rows);
  return is_simple ? std::optional(alternative) : std::nullopt;
}

}  // namespace

void require_valid(const Shipment& shipment, const Plan& plan) {
  const std::vector<Fault> faults = check_plan(shipment, plan);
  if (faults.empty()) return;
  const auto is_of_kept_boxes = [&](const Fault& fault) {
    return fault.truck && plan.trucks[fault.truck->index].kept && may_be_mended_by_more(fault);
  };
  // By breaking a rule, kept boxes may also beat the bound.
  const auto is_explained = [&](const Fault& fault) {
    return is_of_kept_boxes(fault) || fault.code == FaultCode::summary_bound;
  };
  if (!is_of_kept_boxes(faults.front()) || !std::ranges::all_of(faults, is_explained))
    throw std::logic_error("the search made a plan that the checker rejects: " +
                           words_for(faults.front()));
  throw InputError(errors::kept_boxes_break_rule(faults.front()));
}

// NOLINTNEXTLINE(misc-no-recursion): a search that only finishes a plan finds no other.
Plan finished(const Shipment& shipment, Plan found, Settings settings) {
  settings.only_finishes = true;
  settings.threads = 1;
  settings.on_progress = nullptr;
  settings.start = std::make_shared<const EarlierPlan>(EarlierPlan{found});
  Plan tidy = settings.kept.empty() ? search_for_plan(shipment, settings).plan : found;
  // The summary would not hold for a better plan either.
  if (is_better(shipment, settings.objective, found, tidy) ||
      is_better(shipment, settings.objective, tidy, found))
    tidy = found;
  list_hazards(shipment, tidy);
  tidy.summary = std::move(found.summary);
  if (tidy.summary) {
    tidy.summary->trucks = std::ssize(tidy.trucks);
    tidy.summary->cost = price_of(Objective::freight, shipment, tidy);
  }
  return tidy;
}

// NOLINTNEXTLINE(misc-no-recursion): a search that only finishes a plan finds no other.
Result search_for_plan(const Shipment& shipment, const Settings& settings) {
  Problem problem = problem_of(
      shipment, settings.kept, settings.only_finishes ? grid_of(settings.start->plan.trucks) : 0,
      settings.start ? std::span(settings.start->plan.trucks) : std::span<const TruckLoad>());
  problem.are_kept_aboard = settings.are_kept_aboard;
  Bounds bounds(shipment, problem.trucks, settings.objective);
  const Deadlines deadlines = share_out_time(shipment, problem, settings.deadline);
  Settings search = settings;
  search.deadline = deadlines.search;
  const std::vector<std::unique_ptr<Worker>> workers =
      run_workers(shipment, problem, bounds, search);
  bounds.tighten(workers.front()->proven());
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
  const std::optional<Solution> simpler = arrange_loads(refinement);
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
  if (simpler && takes_many_steps(result.plan))
    result.plan.simpler_alternative =
        simpler_alternative_of(shipment, problem, *simpler, result.plan);
  refinement.add_to(result.effort);
  if (const std::optional<Plan>& exact = workers.front()->untaken();
      exact && is_better(shipment, settings.objective, *exact, result.plan)) {
    result.plan = finished(shipment, *exact, settings);
    result.standing = {std::ssize(result.plan.trucks), count_left(result.plan),
                       price_of(settings.objective, shipment, result.plan), bounds.least_price()};
  }
  // The search's own bounds take the kept trucks as paid for, so they do not speak for the plan.
  result.plan.summary = settings.kept.empty()
                            ? bounds.summary_of(shipment, result.plan)
                            : summary_of_plan(shipment, result.plan, settings.objective);
  result.plan.summary->stalled =
      !result.plan.summary->optimal && std::ranges::any_of(workers, &Worker::ended_by_stall);
  for (const auto& worker : workers) worker->add_to(result.effort);
  require_valid(shipment, result.plan);
  return result;
}

}  // namespace estiva::heuristics
