// Ablation: without this method, 37 of Ivancic's cases take 662 containers for 660.
#include "heuristics/methods/recombination.hpp"

#include <algorithm>
#include <limits>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/ejection_pool.hpp"
#include "heuristics/fleet/tie_breaks.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

/// The relaxation counts as having fallen by this share of one truck's freight.
constexpr double kLeastFall = 0.005;
/// The steps without that before a dive starts, and before one that cannot gain goes back.
constexpr int kStepsBeforeDiving = 2;
constexpr int kStepsBeforeRetreat = 4;
constexpr double kNoise = 0.5;
constexpr int kMostRetreats = 2;

/// A dive that fails is mostly a box or two short, which an ejection pool may still find room for.
std::optional<Solution> without_its_emptiest(SearchContext& context, const Solution& solution) {
  constexpr std::int64_t kWork = 300'000;
  Budget& budget = context.budget;
  Mix mix = mix_of(context.problem, solution.loads);
  --mix[std::ranges::min_element(solution.loads, {}, &Load::volume)->type];
  EjectionPool pool(context, mix, solution);
  for (const std::int64_t last_work = budget.work() + kWork; !pool.fullest().left.empty();
       budget.count_work(1)) {
    if (budget.work() > last_work || budget.is_spent()) return std::nullopt;
    pool.iterate();
  }
  Solution found = pool.fullest();
  std::erase_if(found.loads, [](const Load& load) { return load.steps.empty(); });
  return found;
}

}  // namespace

bool Recombination::suits(const SearchContext& context, const Incumbent& incumbent) {
  const auto kinds = static_cast<double>(context.problem.kinds.size());
  const auto trucks = static_cast<double>(incumbent.best().loads.size());
  return context.objective == Objective::freight && trucks >= thresholds::kLeastTrucksInACover &&
         kinds <= std::min(thresholds::kMostKindsInACover, thresholds::kFewBoxesATruck * trucks);
}

Recombination::Recombination(SearchContext& context, Incumbent& incumbent)
    : context_(&context), incumbent_(&incumbent) {
  context.pool.open();
}

double Recombination::suitability() const {
  if (!incumbent_->best().left.empty() || incumbent_->score().price == Money{} ||
      context_->budget.work() < thresholds::kCoverDelay)
    return 0;
  return thresholds::kCoverShare / (1 + idle_steps_ / thresholds::kIdleCoverSteps);
}

/// Every freight is a multiple of one step, so the next cheaper is a whole step down.
double Recombination::freight_to_reach() const {
  Money step;
  for (const TruckType& truck : context_->problem.trucks) {
    step.ticks =
        common_divisor(common_divisor(step.ticks, truck.cost.ticks), truck.stop_cost.ticks);
    for (const auto& [stop, price] : truck.cost_to)
      step.ticks = common_divisor(step.ticks, price.ticks);
  }
  return (incumbent_->score().price - step).approximate() + 1e-4 * step.approximate();
}

void Recombination::start_dive() {
  for (const Load& load : incumbent_->best().loads) context_->pool.add(load);
  dive_ = std::make_unique<Dive>(*context_, *lp_, incumbent_->cargo());
  retreats_ = 0;
  note_change();
}

void Recombination::note_change() {
  freight_ = std::numeric_limits<double>::infinity();
  idle_steps_ = 0;
}

void Recombination::step() {
  context_->budget.count_iteration();
  if (!lp_) {
    lp_ = std::make_unique<CoverLp>(context_->problem, context_->pool);
    start_dive();
  }
  const double freight = dive_->freight() + lp_->solve(context_->budget);
  if (context_->budget.is_interrupted()) return;
  const bool is_diving = !dive_->solution().loads.empty();
  if (!is_diving && context_->pool.is_full()) lp_->thin_pool();
  const double price = incumbent_->score().price.approximate();
  if (freight <
      freight_ - kLeastFall * price / static_cast<double>(incumbent_->best().loads.size())) {
    freight_ = freight;
    idle_steps_ = 0;
  }
  ++idle_steps_;
  if (freight <= freight_to_reach() && !lp_->shares().empty() &&
      (is_diving || idle_steps_ > kStepsBeforeDiving)) {
    // Later dives take other turnings.
    dive_->advance(dives_ == 0 ? 0 : kNoise);
    note_change();
    if (dive_->solution().left.empty()) end_dive();
  } else if (!is_diving || idle_steps_ <= kStepsBeforeRetreat) {
    // It waits for the other methods to meet further loads.
    constexpr std::int64_t kWorkOfWaiting = 100;
    context_->budget.count_work(kWorkOfWaiting);
  } else if (++retreats_ <= kMostRetreats && dive_->solution().loads.size() > 1) {
    dive_->retreat();
    note_change();
  } else {
    finish_dive();
  }
}

/// The rest follows the relaxation, to a solution that is near to gaining.
void Recombination::finish_dive() {
  for (std::size_t tries = 2 * incumbent_->best().loads.size();
       tries > 0 && !lp_->shares().empty() && !context_->budget.is_spent(); --tries) {
    dive_->advance(0);
    if (dive_->solution().left.empty()) break;
    lp_->solve(context_->budget);
  }
  end_dive();
}

void Recombination::end_dive() {
  Solution solution = dive_->solution();
  load_more_trucks(*context_, solution);
  downsize_trucks(*context_, solution, 0);
  if (solution.left.empty() && solution.loads.size() > 1 &&
      context_->score(solution).price >= incumbent_->score().price)
    solution = without_its_emptiest(*context_, solution).value_or(solution);
  incumbent_->offer(std::move(solution));
  ++dives_;
  start_dive();
}

}  // namespace estiva::heuristics
