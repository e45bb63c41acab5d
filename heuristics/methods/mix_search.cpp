// Ablation: without this method, 99 pickings take 364 trucks for 284.
#include "heuristics/methods/mix_search.hpp"

#include <algorithm>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/mix_choice.hpp"
#include "heuristics/fleet/tie_breaks.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

void MixSearch::step() {
  if (version_ != incumbent_->version()) renew_attempts();
  const bool had_any = !attempts_.empty();
  std::erase_if(attempts_, [&](const Attempt& it) { return incumbent_->is_ruled_out(it.mix); });
  if (!attempts_.empty()) {
    pursue(next_attempt());
  } else if (!had_any && !context_->problem.minds_stops &&
             !incumbent_->could_cost_less_in_its_trucks()) {
    incumbent_->settle();
  }
}

std::vector<Mix> MixSearch::promising_mixes() const {
  const Solution& best = incumbent_->best();
  const Mix current = mix_of(context_->problem, best.loads);
  std::vector<Mix> mixes;
  if (best.left.empty()) {
    for (bounds::PricedMix& priced :
         better_mixes(*context_, incumbent_->bounds().cover(), current, incumbent_->score()))
      mixes.push_back(std::move(priced.mix));
  } else {
    mixes = leaner_mixes(*context_, current, incumbent_->loaded_volume().total());
    mixes.insert(mixes.begin(), widest_mix(context_->problem, best));
  }
  return mixes;
}

void MixSearch::renew_attempts() {
  if (cargo_version_ != incumbent_->cargo_version()) attempts_.clear();
  std::vector<Attempt> attempts;
  for (Mix& mix : promising_mixes()) {
    const auto known = std::ranges::find(attempts_, mix, &Attempt::mix);
    const bool goes_on = known != attempts_.end() && is_worth_keeping(*known);
    attempts.push_back(goes_on ? std::move(*known) : Attempt{std::move(mix), nullptr});
  }
  attempts_ = std::move(attempts);
  version_ = incumbent_->version();
  cargo_version_ = incumbent_->cargo_version();
}

/// Not if it has finished, or if another method has since got more into the same trucks.
bool MixSearch::is_worth_keeping(const Attempt& attempt) const {
  if (!attempt.pool || attempt.pool->fullest().left.empty()) return false;
  const Solution& best = incumbent_->best();
  return best.left.empty() || attempt.mix != mix_of(context_->problem, best.loads) ||
         attempt.pool->least_pool_volume() <= volume_of(context_->problem, best.left);
}

MixSearch::Attempt& MixSearch::next_attempt() {
  // Even a mix that is one small box short may never take it, so none gets all the time.
  constexpr double kLeastShortfall = 0.05;
  const double least = kLeastShortfall * context_->problem.holds.front().volume;
  return *std::ranges::min_element(attempts_, {}, [&](const Attempt& attempt) {
    if (!attempt.pool) return 0.0;
    const double shortfall = attempt.pool->least_pool_volume() + least;
    return static_cast<double>(attempt.runs) * shortfall * shortfall;
  });
}

void MixSearch::pursue(Attempt& attempt) {
  constexpr int kRunsAStep = 8;
  Budget& budget = context_->budget;
  if (!attempt.pool)
    attempt.pool = std::make_unique<EjectionPool>(*context_, attempt.mix, incumbent_->best());
  EjectionPool& pool = *attempt.pool;
  const double before = pool.least_pool_volume();
  const std::int64_t first_work = budget.work();
  const std::int64_t last_work = first_work + Budget::kMostWorkAStep;
  for (int i = 0; i < kRunsAStep && !pool.fullest().left.empty() && !budget.is_spent(); ++i) {
    pool.iterate();
    if (budget.work() > last_work) break;
  }
  attempt.runs += kRunsAStep;
  budget.count_iteration();

  const bool loads_more = !incumbent_->best().left.empty() && pool.least_pool_volume() < before;
  const bool has_all = pool.fullest().left.empty();
  if (loads_more || has_all) offer(attempt, pool.fullest());
  if (has_all || context_->algorithm != Algorithm::automatic) return;
  attempt.owed += settling_share(attempt) * static_cast<double>(budget.work() - first_work);
  constexpr double kLeastWork = 2000;
  if (attempt.owed > kLeastWork) settle(attempt);
}

double MixSearch::settling_share(const Attempt& attempt) const {
  double share =
      context_->budget.work() > thresholds::kSettlingDelay ? thresholds::kSettlingInSeveral : 0;
  // It gives all or nothing, so where not all fits it must leave the pool time to load the most.
  constexpr double kLessAStart = 0.1;
  if (attempt.pool->fullest().loads.size() == 1 && attempts_.size() == 1)
    share = std::max(1.0, thresholds::kSettlingInOneTruck - kLessAStart * settlings_);
  return share / (1 + refusals_);
}

void MixSearch::settle(Attempt& attempt) {
  const auto work = static_cast<std::int64_t>(std::exchange(attempt.owed, 0));
  if (!attempt.settling || attempt.settling->is_over()) {
    const Solution& from =
        context_->random.chance(0.5) ? attempt.pool->fullest() : attempt.pool->current();
    if (from.left.empty() || !Settling::suits(*context_, from)) return;
    attempt.settling = std::make_unique<Settling>(*context_, from);
    ++settlings_;
  }
  std::optional<Solution> found = attempt.settling->advance(work);
  refusals_ += attempt.settling->was_refused() ? 1 : 0;
  if (found) offer(attempt, std::move(*found));
}

void MixSearch::offer(Attempt& attempt, Solution found) {
  const bool has_all = found.left.empty();
  std::erase_if(found.loads, [](const Load& load) { return load.steps.empty(); });
  if (!has_all) incumbent_->offer(found);
  load_more_trucks(*context_, found);
  downsize_trucks(*context_, found, 0);
  if (has_all) {
    // If this is not yet better, a new start may be, once the other mixes have been tried.
    attempt.pool.reset();
    attempt.settling.reset();
    std::rotate(attempts_.begin(), attempts_.begin() + 1, attempts_.end());
  }
  incumbent_->offer(std::move(found));
}

}  // namespace estiva::heuristics
