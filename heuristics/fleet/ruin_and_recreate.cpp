#include "heuristics/fleet/ruin_and_recreate.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace estiva::heuristics {
namespace {

constexpr int kIterationsAStep = 64;
/// A left box gains this share of its value each time that it is wanted.
constexpr double kValueGain = 0.0003;
/// Large boxes count for more than their volume, since small ones find other gaps.
constexpr double kSizeBias = 0.2;
constexpr int kMostDraws = 16;
/// Of the holes, this share is made of boxes not much larger than the one wanted.
constexpr double kSmallHoles = 0.8;
constexpr std::size_t kOtherKindsOffered = 6;
constexpr double kOrderNoise = 0.4;

/// Of `draws` items drawn at random, the one of least distance.
template <class Item, class Distance>
std::size_t nearest_drawn(const std::vector<Item>& items, int draws, Random& random,
                          Distance distance) {
  std::size_t best = random.below(items.size());
  for (int i = 1; i < draws; ++i) {
    const std::size_t other = random.below(items.size());
    if (distance(items[other]) < distance(items[best])) best = other;
  }
  return best;
}

}  // namespace

RuinAndRecreate::RuinAndRecreate(SearchContext& context, Solution solution)
    : context_(&context),
      kernel_(context.problem, context.scans),
      state_(std::move(solution)),
      fullest_(state_),
      least_left_(volume_of(context.problem, state_.left)),
      values_(context.volumes) {
  for (double& value : values_)
    value *= std::pow(value / context.problem.holds.front().volume, kSizeBias);
}

bool RuinAndRecreate::is_over() const {
  // A few trucks repay many more tries each than a fleet does.
  constexpr std::ptrdiff_t kLeastCounted = 8;
  return state_.left.empty() || state_.loads.empty() ||
         idle_ >
             context_->parameters.ruin_patience * std::max(std::ssize(state_.loads), kLeastCounted);
}

void RuinAndRecreate::advance() {
  for (int i = 0; i < kIterationsAStep && !is_over() && !context_->budget.is_spent(); ++i)
    iterate();
}

void RuinAndRecreate::iterate() {
  const Problem& problem = context_->problem;
  context_->budget.count_iteration();
  ++idle_;
  const int wanted = context_->random.pick(state_.left).kind;
  if (problem.kind(wanted).is_grouped()) return;
  value_of(wanted) *= 1 + kValueGain;
  Load& load = load_for(problem.kind(wanted));
  Ruin ruin = ruin_for(load, problem.kind(wanted));
  double lost = 0;
  for (const Block& block : ruin.freed) lost += value_of(block.kind) * block.count();
  // It allows a little less, since the same boxes may be summed in another order.
  if (recreate(load, ruin, offer_for(ruin, wanted)) < lost * 0.999999 || filling_.empty() ||
      !kernel_.is_complete())
    return;

  const std::vector<Lot> freed = lots_of(steps_for(problem, ruin.freed));
  const std::vector<Lot> placed = lots_of(steps_for(problem, filling_));
  load.blocks = std::move(ruin.standing);
  load.blocks.insert(load.blocks.end(), filling_.begin(), filling_.end());
  if (placed == freed) return;
  add_lots(state_.left, freed);
  add_lots(state_.left, placed, -1);
  load.volume += volume_of(problem, placed) - volume_of(problem, freed);
  note_progress();
}

/// Picks a truck at random, favouring those whose stops lie around the box's own.
Load& RuinAndRecreate::load_for(const Kind& kind) {
  const int draws =
      1 + context_->random.below(std::min(kMostDraws, static_cast<int>(state_.loads.size())));
  return state_.loads[nearest_drawn(state_.loads, draws, context_->random, [&](const Load& load) {
    const int middle = context_->problem.kind(load.blocks[load.blocks.size() / 2].kind).rank;
    return std::abs(middle - kind.rank);
  })];
}

/// Makes a hole around a point on top of a block, since that is where the gaps are.
Ruin RuinAndRecreate::ruin_for(const Load& load, const Kind& kind) {
  Random& random = context_->random;
  const Region near =
      load.blocks[nearest_drawn(load.blocks, 1 + random.below(kMostDraws), random,
                                [&](const Block& block) {
                                  return std::abs(context_->problem.kind(block.kind).rank -
                                                  kind.rank);
                                })]
          .region();
  const Cells point{near.low[kX] + random.below(near.extent(kX)),
                    near.low[kY] + random.below(near.extent(kY)), near.high[kZ]};
  const double most_volume =
      random.chance(kSmallHoles) ? 2 * kind.volume : std::numeric_limits<double>::infinity();
  return ruin_around(context_->problem, load, point,
                     1 + random.below(static_cast<std::size_t>(context_->parameters.ruin_blocks)),
                     most_volume);
}

/// The freed boxes, the one wanted and a few more left ones, roughly the most valuable first.
Sequence RuinAndRecreate::offer_for(const Ruin& ruin, int wanted) {
  const Problem& problem = context_->problem;
  Random& random = context_->random;
  std::vector<Lot> lots;
  for (const Lot& lot : state_.left) {
    const int rank = problem.kind(lot.kind).rank;
    if (lot.kind != wanted && !problem.kind(lot.kind).is_grouped() && rank >= ruin.least_rank &&
        rank <= ruin.most_rank)
      lots.push_back(lot);
  }
  random.shuffle(lots);
  lots.resize(std::min(lots.size(), kOtherKindsOffered));
  lots.push_back(*std::ranges::lower_bound(state_.left, wanted, {}, &Lot::kind));
  for (const Block& block : ruin.freed) lots.push_back({block.kind, block.count()});

  std::vector<std::pair<double, Lot>> ranked;
  ranked.reserve(lots.size());
  for (const Lot& lot : lots)
    ranked.emplace_back(-value_of(lot.kind) * (1 + kOrderNoise * random.fraction()), lot);
  std::ranges::sort(ranked);
  Sequence offer;
  offer.reserve(ranked.size());
  PlacementPolicy policy = context_->tabu.moves().random_policy();
  policy.from_door = random.chance(0.5);
  for (const auto& [minus_value, lot] : ranked)
    offer.push_back({lot.kind, lot.count, Step::kAnyOrientation, policy});
  return offer;
}

double RuinAndRecreate::recreate(const Load& load, const Ruin& ruin, const Sequence& offer) {
  const Problem& problem = context_->problem;
  kernel_.reset(problem.holds[load.type], offer);
  kernel_.confine(ruin.from, ruin.to);
  for (const Block& block : ruin.standing) kernel_.put_back(block);
  const auto near = std::ranges::count_if(ruin.standing, [&](const Block& block) {
    return problem.has_max_load || (block.region().high[kX] > ruin.from && block.low[kX] < ruin.to);
  });
  context_->budget.count_work(near + 8 * std::ssize(offer));
  filling_.clear();
  double value = 0;
  for (const Step& step : offer) {
    for (int left = step.count; left > 0;) {
      const std::optional<Block> block = kernel_.find(step, left);
      if (!block) break;
      kernel_.place(filling_.emplace_back(*block));
      left -= block->count();
      value += value_of(step.kind) * block->count();
    }
  }
  context_->budget.count_work(kernel_.take_rules_work());
  return value;
}

void RuinAndRecreate::note_progress() {
  const double left = volume_of(context_->problem, state_.left);
  if (left >= least_left_) return;
  least_left_ = left;
  idle_ = 0;
  fullest_.left = state_.left;
  for (std::size_t i = 0; i < state_.loads.size(); ++i) {
    if (fullest_.loads[i].blocks == state_.loads[i].blocks) continue;
    fullest_.loads[i] = state_.loads[i];
    fullest_.loads[i].steps = steps_for(context_->problem, state_.loads[i].blocks);
  }
}

}  // namespace estiva::heuristics
