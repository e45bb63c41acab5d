#include "heuristics/cover/pricing.hpp"

#include <algorithm>

#include "heuristics/fleet/offers.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

constexpr std::int64_t kPricingWork = 12'000;
/// As shares of the mean freight for a box's volume: what it is worth on top of its price, and the
/// worth under which it counts as free.
constexpr double kLeastWorth = 0.002;
constexpr double kFreeWorth = 0.1;
constexpr std::size_t kPricedOffered = 5;
constexpr std::size_t kFreeOffered = 12;
constexpr int kPricingIterations = 4;
/// The share of the tries that the beam makes.
constexpr double kBeamRate = 0.01;
constexpr double kBeamRateIfLarge = 0.3;
/// A load that is worth this share of its freight may be of use once the prices have moved.
constexpr double kWorthKeeping = 0.94;

}  // namespace

void Pricing::seek_loads(const CoverLp& lp, const std::vector<Lot>& wanted, double freight_a_cell) {
  const double smoothing = values_.empty() ? 0 : 0.5;
  freight_a_cell_ = freight_a_cell;
  values_.resize(lp.prices().size());
  for (std::size_t kind = 0; kind < values_.size(); ++kind) {
    const double value = lp.prices()[kind] + kLeastWorth * freight_a_cell * context_->volumes[kind];
    values_[kind] = smoothing * values_[kind] + (1 - smoothing) * value;
  }
  const Budget& budget = context_->budget;
  const std::int64_t last_work = budget.work() + kPricingWork;
  for (std::size_t i = 0; i < 2 * wanted.size() && !lp.shares().empty() &&
                          budget.work() < last_work && !budget.is_spent();
       ++i) {
    const Load load = context_->pool.entries()[context_->random.pick(lp.shares()).entry].load;
    const bool is_large = count_of(lots_of(load.steps)) > thresholds::kFewBoxesATruck;
    if (context_->random.chance(is_large ? kBeamRateIfLarge : kBeamRate)) {
      load_by_beam(load.type, wanted);
    } else {
      improve_by_tabu(load, wanted);
    }
  }
}

bool Pricing::is_free(int kind) const {
  return value_of(kind) < kFreeWorth * freight_a_cell_ * context_->problem.kind(kind).volume;
}

/// Free boxes would only slow the search, so they are offered afterwards.
void Pricing::improve_by_tabu(const Load& load, const std::vector<Lot>& wanted) {
  TabuSearch& tabu = context_->tabu;
  const auto some_of = [&](std::vector<Lot> lots, bool are_free, std::size_t most) {
    std::erase_if(lots, [&](const Lot& lot) {
      return lot.count == 0 || is_free(lot.kind) != are_free ||
             !context_->can_take(load.type, lot.kind);
    });
    context_->random.shuffle(lots);
    lots.resize(std::min(lots.size(), most));
    return lots;
  };
  Sequence steps = load.steps;
  std::erase_if(steps, [&](const Step& step) { return is_free(step.kind); });
  std::vector<Lot> others = wanted;
  steps = steps_from(std::move(steps), others);
  tabu.run(context_->with_lots(std::move(steps), some_of(others, false, kPricedOffered)),
           {load.type, values_, kPricingIterations});
  const Load found = tabu.best();
  double value = 0;
  for (const Step& step : found.steps) value += value_of(step.kind) * step.count;
  if (value < kWorthKeeping * freight_of(context_->problem, found).approximate()) return;
  tabu.run(steps_for(some_of(wanted, true, kFreeOffered), {Criterion::best_fit}),
           {load.type, values_, 0, TieBreak::depth, found.blocks});
  context_->pool.add(tabu.best());
}

/// The beam puts its loads into the pool by itself.
void Pricing::load_by_beam(std::size_t type, std::vector<Lot> offer) {
  constexpr double kRollouts = 30;
  constexpr std::int64_t kWorkToStart = 300;
  const Problem& problem = context_->problem;
  std::erase_if(offer, [&](const Lot& lot) { return !context_->can_take(type, lot.kind); });
  if (offer.empty()) return;
  if (problem.has_dates)
    keep_for_day(problem, problem.kind(context_->random.pick(offer).kind).window.due, offer);
  GreedySettings greedy =
      perturbed(greedy_settings_for(problem, context_->parameters, offer), context_->random);
  greedy.generation.most = 150;
  greedy.generation.least_fill = 0.9;
  beam_.load(type, offer, values_, greedy, kRollouts);
  context_->budget.count_work(kWorkToStart);
}

}  // namespace estiva::heuristics
