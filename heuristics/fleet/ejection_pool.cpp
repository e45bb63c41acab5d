#include "heuristics/fleet/ejection_pool.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "heuristics/fleet/offers.hpp"
#include "heuristics/fleet/repacking.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {

EjectionPool::EjectionPool(SearchContext& context, const Mix& mix, const Solution& from)
    : context_(&context), values_(context.volumes) {
  const Problem& problem = context.problem;
  std::vector<const Load*> loads;
  loads.reserve(from.loads.size());
  for (const Load& load : from.loads) loads.push_back(&load);
  std::ranges::stable_sort(loads, std::greater{}, &Load::volume);

  Mix open = mix;
  Sequence emptied = steps_for(from.left);
  for (const Load* load : loads) {
    if (open[load->type] > 0) {
      --open[load->type];
      state_.loads.push_back(*load);
    } else {
      emptied.insert(emptied.end(), load->steps.begin(), load->steps.end());
    }
  }
  state_.left = lots_of(emptied);
  for (std::size_t type = 0; type < open.size(); ++type) {
    for (std::int64_t i = 0; i < open[type]; ++i) state_.loads.emplace_back().type = type;
  }
  pool_volume_ = volume_of(problem, state_.left);
  fullest_ = state_;
  least_pool_volume_ = recent_least_ = pool_volume_;
}

void EjectionPool::iterate() {
  const Parameters& parameters = context_->parameters;
  context_->budget.count_iteration();
  if (state_.left.empty() || state_.loads.empty()) return;
  if (round_.empty()) {
    round_.resize(state_.loads.size());
    std::iota(round_.begin(), round_.end(), 0);
    context_->random.shuffle(round_);
    update_values();
  }
  const std::size_t truck = round_.back();
  round_.pop_back();
  if (++idle_runs_ > parameters.patience * std::ssize(state_.loads)) {
    restart(truck);
    return;
  }

  if (may_repack() &&
      context_->random.chance(parameters.repack_rate * std::sqrt(fleet_smallness()))) {
    repack_with_others(truck);
    return;
  }
  const Load& load = state_.loads[truck];
  const std::vector<Lot> offer = offer_for(load);
  if (offer.empty()) return;
  TabuSearch& tabu = context_->tabu;
  // With more trucks, it pays to pass boxes between them more often.
  const int trucks =
      static_cast<int>(std::min(static_cast<double>(state_.loads.size()), thresholds::kFewTrucks));
  tabu.run(load.steps.empty() ? steps_for(offer) : context_->with_lots(load.steps, offer),
           {load.type, values_, divide_up(parameters.run_iterations, trucks)});
  note_progress(truck, tabu.fullest());
  if (value_of(tabu.best()) >= value_of(load)) {
    context_->pool.add(tabu.best());
    replace(state_, truck, tabu.best());
    pool_volume_ = volume_of(context_->problem, state_.left);
  }
}

/// Among many trucks with a few unlike boxes each, the beam has no blocks to build, and undoes
/// more good loads than it makes.
bool EjectionPool::may_repack() const {
  const Problem& problem = context_->problem;
  if (state_.loads.size() < 2 || context_->algorithm == Algorithm::tabu) return false;
  return fleet_smallness() == 1 || problem.box_count >= 2 * std::ssize(problem.kinds) ||
         problem.box_count >=
             thresholds::kFewBoxesATruck * static_cast<double>(state_.loads.size());
}

void EjectionPool::repack_with_others(std::size_t truck) {
  constexpr std::size_t kTrucksRepacked = 3;
  std::vector<std::size_t> trucks{truck};
  while (trucks.size() < std::min(state_.loads.size(), kTrucksRepacked)) {
    const std::size_t other = context_->random.below(state_.loads.size());
    if (std::ranges::find(trucks, other) == trucks.end()) trucks.push_back(other);
  }
  Solution part{{}, state_.left};
  for (const std::size_t i : trucks) part.loads.push_back(state_.loads[i]);
  Solution fresh = repacked(*context_, part, values_);
  double gain = 0;
  for (std::size_t i = 0; i < trucks.size(); ++i) {
    gain += value_of(fresh.loads[i]) -
            value_of(part.loads[i]) * (1 - context_->parameters.repack_slack);
  }
  if (gain < 0) return;
  for (std::size_t i = 0; i < trucks.size(); ++i)
    state_.loads[trucks[i]] = std::move(fresh.loads[i]);
  state_.left = std::move(fresh.left);
  pool_volume_ = volume_of(context_->problem, state_.left);
  note_progress(truck, state_.loads[truck]);
}

std::vector<Lot> EjectionPool::offer_for(const Load& load) {
  const Problem& problem = context_->problem;
  std::vector<Lot> offer;
  for (const Lot& lot : state_.left) {
    if (context_->can_take(load.type, lot.kind)) offer.push_back(lot);
  }
  const auto most = static_cast<std::size_t>(context_->parameters.offered_kinds);
  if (!load.steps.empty() && offer.size() > most) {
    context_->random.shuffle(offer);
    offer.resize(most);
  }
  complete_groups(problem, offer);
  return offer;
}

void EjectionPool::replace(Solution& state, std::size_t truck, const Load& load) {
  add_lots(state.left, lots_of(state.loads[truck].steps));
  add_lots(state.left, lots_of(load.steps), -1);
  state.loads[truck] = load;
}

/// Notes what the pool would come to if the truck took this load.
void EjectionPool::note_progress(std::size_t truck, const Load& load) {
  const double pool_volume = pool_volume_ + state_.loads[truck].volume - load.volume;
  if (pool_volume >= recent_least_) return;
  recent_least_ = pool_volume;
  idle_runs_ = 0;
  if (pool_volume >= least_pool_volume_) return;
  fullest_ = state_;
  replace(fullest_, truck, load);
  least_pool_volume_ = volume_of(context_->problem, fullest_.left);
}

/// 1 for a few trucks, and less for more.
double EjectionPool::fleet_smallness() const {
  return std::min(1.0, thresholds::kFewTrucks / static_cast<double>(state_.loads.size()));
}

void EjectionPool::update_values() {
  const Parameters& parameters = context_->parameters;
  // Among many trucks a box is seldom offered to the right one, so its value must last longer.
  const double decay = parameters.value_decay * std::pow(fleet_smallness(), 1.5);
  for (std::size_t kind = 0; kind < values_.size(); ++kind) {
    values_[kind] -= (values_[kind] - context_->volumes[kind]) * decay;
  }
  for (const Lot& lot : state_.left) {
    const auto kind = static_cast<std::size_t>(lot.kind);
    values_[kind] += context_->volumes[kind] * parameters.value_gain;
  }
}

/// Loads one truck afresh, starting with the boxes that have most often been left out.
void EjectionPool::restart(std::size_t truck) {
  const Problem& problem = context_->problem;
  const Load& load = state_.loads[truck];
  std::vector<Lot> lots = offer_for(load);
  std::ranges::sort(lots);
  add_lots(lots, lots_of(load.steps));

  PlacementPolicy policy = context_->tabu.moves().random_policy();
  policy.from_door = false;
  std::vector<std::pair<std::pair<int, double>, Step>> ranked;
  for (const Step& step : steps_for(lots, policy)) {
    const Kind& kind = problem.kind(step.kind);
    const double priority = values_[static_cast<std::size_t>(step.kind)] *
                            (1 + context_->parameters.order_noise * context_->random.fraction()) *
                            (kind.box->stackable && !kind.box->fragile ? 1 : 0.25);
    ranked.push_back({{-kind.rank, -priority}, step});
  }
  std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
  Sequence steps;
  for (const auto& entry : ranked) steps.push_back(entry.second);

  context_->tabu.run(steps, {load.type, values_, context_->parameters.run_iterations});
  note_progress(truck, context_->tabu.fullest());
  replace(state_, truck, context_->tabu.best());
  recent_least_ = pool_volume_ = volume_of(problem, state_.left);
  idle_runs_ = 0;
}

double EjectionPool::value_of(const Load& load) const {
  double value = 0;
  for (const Step& step : load.steps) value += value_of(step.kind) * step.count;
  return value;
}

}  // namespace estiva::heuristics
