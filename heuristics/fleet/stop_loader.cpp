// Ablation: without loading by whole stops, 3 industrial days with a stop cost pay 2.9% more.
#include "heuristics/fleet/stop_loader.hpp"

#include <algorithm>
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

/// The stops that go whole, and the one that is split.
struct StopChoice {
  std::vector<Lot> whole;
  std::vector<Lot> next;
  std::size_t stops = 0;
  double volume = 0;
};

/// In the order of loading. The first stop is taken however large it is.
StopChoice stops_within(const SearchContext& context, std::size_t type,
                        const std::vector<Lot>& offer, double most_volume, bool splits) {
  const Problem& problem = context.problem;
  StopChoice choice;
  for (auto first = offer.begin(); first != offer.end();) {
    const auto last = std::find_if(first, offer.end(), [&](const Lot& lot) {
      return problem.kind(lot.kind).stop != problem.kind(first->kind).stop;
    });
    std::vector<Lot> lots(std::exchange(first, last), last);
    const double volume = volume_of(problem, lots);
    std::vector<Lot> more = choice.whole;
    more.insert(more.end(), lots.begin(), lots.end());
    if (choice.whole.empty() ||
        (choice.volume + volume <= most_volume && context.may_fit(type, more))) {
      choice = {std::move(more), {}, choice.stops + 1, choice.volume + volume};
    } else if (splits) {
      choice.next = std::move(lots);
      break;
    }
  }
  return choice;
}

bool has_all_of(const Load& load, const std::vector<Lot>& lots) {
  return std::ranges::includes(lots_of(load.steps), lots);
}

}  // namespace

Load StopLoader::load(std::size_t type, const std::vector<Lot>& offer,
                      std::span<const double> values, GreedySettings greedy, double rollouts) {
  constexpr double kStep = 0.96;
  const Problem& problem = context_->problem;
  const Hold& hold = problem.holds[type];
  const double room = hold.volume - hold.taken_volume;
  greedy.may_skip = false;

  share_ = std::min(1.0, share_ / (kStep * kStep));
  StopChoice choice = stops_within(*context_, type, offer, share_ * room, splits_);
  Load whole = beam_.load(type, choice.whole, values, greedy, rollouts);
  while (!has_all_of(whole, choice.whole)) {
    if (choice.stops == 1 || context_->budget.is_interrupted()) return whole;
    share_ = std::min(share_, choice.volume / room) * kStep;
    choice = stops_within(*context_, type, offer, share_ * room, splits_);
    whole = beam_.load(type, choice.whole, values, greedy, rollouts);
  }
  if (choice.next.empty()) return whole;

  constexpr double kFillerValue = 0.1;
  std::vector<double> lowered(values.begin(), values.end());
  for (const Lot& lot : choice.next) lowered[static_cast<std::size_t>(lot.kind)] *= kFillerValue;
  add_lots(choice.next, choice.whole);
  Load fuller = beam_.load(type, choice.next, lowered, greedy, rollouts);
  const Money freight = freight_of(problem, whole);
  const double gain = (fuller.volume - whole.volume) / (thresholds::kEasyFill * hold.volume) *
                      problem.trucks[type].cost.approximate();
  if (has_all_of(fuller, choice.whole) &&
      gain > (freight_of(problem, fuller) - freight).approximate())
    return fuller;
  return whole;
}

}  // namespace estiva::heuristics
