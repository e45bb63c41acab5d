#include "heuristics/fleet/mix_choice.hpp"

#include <algorithm>
#include <set>

namespace estiva::heuristics {
namespace {

using bounds::PricedMix;

constexpr std::size_t kMostNearbyMixes = 2000;

/// Mixes that trade up to two trucks for up to two others. In a large fleet the cheapest mixes are
/// far out of reach, and these are the next step.
std::set<Mix> nearby_mixes(const Problem& problem, const Mix& current) {
  std::set<Mix> mixes{current};
  for (const int change : {-1, 1, -1, 1}) {
    for (Mix mix : std::set<Mix>(mixes)) {
      for (std::size_t type = 0; type < mix.size() && mixes.size() < kMostNearbyMixes; ++type) {
        mix[type] += change;
        if (mix[type] >= 0 && mix[type] <= stock_of(problem.trucks[type])) mixes.insert(mix);
        mix[type] -= change;
      }
    }
  }
  return mixes;
}

/// Whether each truck of `lesser` can be matched with one of `greater` that takes all it does.
bool outdoes(const Problem& problem, Mix greater, const Mix& lesser) {
  for (std::size_t type = 0; type < lesser.size(); ++type) {
    const Hold& hold = problem.holds[type];
    std::int64_t unmatched = lesser[type];
    for (std::size_t other = type + 1; other-- > 0 && unmatched > 0;) {
      const Hold& larger = problem.holds[other];
      if (!holds(larger.size, hold.size) || larger.payload < hold.payload) continue;
      if (other != type &&
          (larger.axles || problem.has_truck_limits || !problem.avoided.is_empty()))
        continue;
      const std::int64_t matched = std::min(unmatched, greater[other]);
      greater[other] -= matched;
      unmatched -= matched;
    }
    if (unmatched > 0) return false;
  }
  return true;
}

}  // namespace

std::vector<PricedMix> better_mixes(const SearchContext& context, const bounds::Cover& cover,
                                    const Mix& current, const Score& score) {
  const auto most = static_cast<std::size_t>(context.parameters.mixes);
  std::set<PricedMix> better;
  const auto consider = [&](const PricedMix& priced) {
    if (std::tie(priced.price, priced.holds) < std::tie(score.price, score.holds) &&
        priced.mix != current) {
      better.insert(priced);
    }
  };
  for (const PricedMix& priced : cover.cheapest(most, score.price)) consider(priced);
  for (const Mix& mix : nearby_mixes(context.problem, current)) {
    if (cover.is_met_by(mix)) consider(cover.priced(mix));
  }

  // What fits a mix also fits one that outdoes it, so only the roomiest need a search. If one of
  // those succeeds, the others are listed again. The cheapest is always kept, since success with it
  // would end the search.
  std::vector<PricedMix> chosen;
  for (auto priced = better.rbegin(); priced != better.rend(); ++priced) {
    const bool outdone = std::ranges::any_of(chosen, [&](const PricedMix& other) {
      return context.objective == Objective::freight &&
             outdoes(context.problem, other.mix, priced->mix);
    });
    if (std::next(priced) == better.rend() || (!outdone && chosen.size() < most)) {
      chosen.push_back(*priced);
    }
  }
  std::ranges::reverse(chosen);
  return chosen;
}

std::vector<Mix> leaner_mixes(const SearchContext& context, const Mix& current, Volume loaded) {
  constexpr std::size_t kMostKept = 6;
  const std::vector<TruckType>& trucks = context.problem.trucks;
  std::vector<std::pair<Volume, Mix>> leaner;
  for (const Mix& mix : nearby_mixes(context.problem, current)) {
    const Volume holds = hold_volume_of(trucks, mix);
    const bool could_gain =
        freight_of(trucks, mix) < freight_of(trucks, current) ||
        (context.objective == Objective::unused_space && holds < hold_volume_of(trucks, current));
    if (holds >= loaded && could_gain) leaner.emplace_back(-holds, mix);
  }
  std::ranges::sort(leaner);
  std::vector<Mix> mixes;
  for (std::size_t i = 0; i < std::min(leaner.size(), kMostKept); ++i)
    mixes.push_back(leaner[i].second);
  return mixes;
}

Mix widest_mix(const Problem& problem, const Solution& solution) {
  std::int64_t left = 0;
  for (const Lot& lot : solution.left) left += lot.count;
  Mix mix = mix_of(problem, solution.loads);
  // A spare truck cannot take a left box, but it can relieve a truck that could.
  constexpr std::int64_t kMostSpares = 4;
  for (std::size_t type = 0; type < mix.size(); ++type) {
    mix[type] =
        std::min(stock_of(problem.trucks[type]), mix[type] + std::min(2 * left, kMostSpares));
  }
  return mix;
}

}  // namespace estiva::heuristics
