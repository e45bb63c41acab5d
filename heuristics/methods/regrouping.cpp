// Ablation: without this method, 8 lanes of cartons with a stop cost pay 1.5% more.
#include "heuristics/methods/regrouping.hpp"

#include <algorithm>
#include <map>

#include "heuristics/fleet/offers.hpp"
#include "heuristics/fleet/reloading.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

using Lots = std::vector<Lot>;

/// The boxes of each stop. Now and then a stop stays in the parts that it has, or is cut in two.
std::vector<Lots> parcels_of(const Problem& problem, std::span<const Load> loads, const Lots& left,
                             Random& random) {
  const double chance_of_parts = random.chance(0.5) ? 0 : random.fraction();
  std::map<int, bool> has_parts;
  // By stop and part, or by group, which is never parted.
  std::map<std::pair<int, std::size_t>, Lots> parcels;
  const auto add = [&](const Lots& lots, std::size_t truck) {
    for (const Lot& lot : lots) {
      const Kind& kind = problem.kind(lot.kind);
      const bool is_parted =
          has_parts.try_emplace(kind.stop, random.chance(chance_of_parts)).first->second;
      const int moved = is_parted && !kind.is_grouped() && random.chance(chance_of_parts)
                            ? random.below(lot.count + 1)
                            : 0;
      const auto key = kind.is_grouped() ? std::pair(-1 - kind.group, std::size_t{0})
                                         : std::pair(kind.stop, is_parted ? truck : 0);
      add_lots(parcels[key], {{lot.kind, lot.count - moved}});
      if (moved > 0) add_lots(parcels[{kind.stop, loads.size() + 1}], {{lot.kind, moved}});
    }
  };
  for (std::size_t truck = 0; truck < loads.size(); ++truck)
    add(lots_of(loads[truck].steps), truck);
  add(left, loads.size());
  std::vector<Lots> all;
  for (auto& [key, lots] : parcels) {
    if (!lots.empty()) all.push_back(std::move(lots));
  }
  return all;
}

/// Trucks with their boxes, which have no places yet.
struct Partition {
  std::vector<Load> loads;
  Money freight;
  double fullest = 0;
};

class Partitioner {
 public:
  /// No truck is given more than `most_fill` of its hold.
  Partitioner(SearchContext& context, Mix spare, double most_fill)
      : context_(context),
        problem_(context.problem),
        spare_(std::move(spare)),
        most_fill_(most_fill) {}

  std::optional<Partition> partition(std::vector<Lots> parcels, std::size_t trucks) {
    Random& random = context_.random;
    random.shuffle(parcels);
    if (random.chance(0.7))
      std::ranges::stable_sort(parcels, std::greater{},
                               [&](const Lots& lots) { return volume_of(problem_, lots); });
    std::vector<Lots> shares(trucks);
    for (const Lots& parcel : parcels) {
      random.shuffle(shares);
      if (random.chance(0.5))
        std::ranges::stable_sort(shares, {},
                                 [&](const Lots& lots) { return volume_of(problem_, lots); });
      if (std::ranges::none_of(shares,
                               [&](Lots& share) { return add_if_it_may_fit(share, parcel); }))
        return std::nullopt;
    }
    Partition result;
    Mix spare = spare_;
    for (const Lots& share : shares) {
      if (share.empty()) continue;
      const std::optional<std::size_t> type = cheapest_for(share, spare);
      if (!type) return std::nullopt;
      --spare[*type];
      const Load& load =
          result.loads.emplace_back(Load{*type, steps_for(share), {}, volume_of(problem_, share)});
      result.freight += freight_of(problem_, load);
      result.fullest = std::max(result.fullest, fill_of(problem_, load));
    }
    return result;
  }

  static double fill_of(const Problem& problem, const Load& load) {
    const Hold& hold = problem.holds[load.type];
    return (load.volume + hold.taken_volume) / hold.volume;
  }

 private:
  [[nodiscard]] bool suits(std::size_t type, const Lots& lots) const {
    context_.budget.count_work(1 + std::ssize(lots) / 16);
    return fill_of(problem_, {type, {}, {}, volume_of(problem_, lots)}) <= most_fill_ &&
           context_.may_fit(type, lots);
  }

  bool add_if_it_may_fit(Lots& share, const Lots& parcel) const {
    Lots both = share;
    add_lots(both, parcel);
    for (std::size_t type = 0; type < spare_.size(); ++type) {
      if (spare_[type] == 0 || !suits(type, both)) continue;
      share = std::move(both);
      return true;
    }
    return false;
  }

  /// A type that may fit need not, so now and then the cheapest is passed over.
  std::optional<std::size_t> cheapest_for(const Lots& lots, const Mix& spare) {
    std::optional<std::size_t> best;
    Money least;
    Load load{.steps = steps_for(lots)};
    for (; load.type < spare.size(); ++load.type) {
      if (spare[load.type] == 0 || !suits(load.type, lots)) continue;
      const Money freight = freight_of(problem_, load);
      if (best && (freight >= least || context_.random.chance(0.15))) continue;
      best = load.type;
      least = freight;
    }
    return best;
  }

  SearchContext& context_;
  const Problem& problem_;
  Mix spare_;
  double most_fill_;
};

}  // namespace

double Regrouping::suitability() const {
  return context_->problem.minds_stops && context_->objective == Objective::freight &&
                 !incumbent_->best().loads.empty()
             ? 1
             : 0;
}

void Regrouping::step() {
  constexpr int kTriesAStep = 8;
  const std::int64_t last_work = context_->budget.work() + Budget::kMostWorkAStep;
  for (int i = 0;
       i < kTriesAStep && context_->budget.work() < last_work && !context_->budget.is_spent();
       ++i) {
    if (version_ != incumbent_->version()) current_ = incumbent_->best();
    context_->budget.count_iteration();
    try_once();
    version_ = incumbent_->version();
  }
}

std::size_t Regrouping::choose_trucks() {
  constexpr int kMostTrucks = 3;
  const Problem& problem = context_->problem;
  Random& random = context_->random;
  std::vector<Load>& loads = current_.loads;
  random.shuffle(loads);
  // Most is gained where a stop is split, so the others are mostly trucks that share one with the
  // last.
  const std::vector<int> stops = stops_of(problem, loads.back());
  if (random.chance(0.7)) {
    std::stable_partition(loads.begin(), loads.end() - 1, [&](const Load& load) {
      return std::ranges::none_of(load.steps, [&](const Step& step) {
        return std::ranges::binary_search(stops, problem.kind(step.kind).stop);
      });
    });
  }
  return std::min(loads.size(),
                  static_cast<std::size_t>(
                      1 + random.below(kMostTrucks + (loads.size() == kMostTrucks + 1 ? 1 : 0))));
}

void Regrouping::try_once() {
  constexpr int kDraws = 12;
  const Problem& problem = context_->problem;
  Random& random = context_->random;
  const std::size_t count = choose_trucks();
  const std::span<const Load> chosen = std::span(current_.loads).last(count);
  Mix spare = spare_stock(problem, current_.loads);
  Partition best{.fullest = 1};
  double fill = 0;
  int boxes = 0;
  for (const Load& load : chosen) {
    ++spare[load.type];
    best.freight += freight_of(problem, load);
    boxes += count_of(lots_of(load.steps));
  }
  for (const Load& load : current_.loads)
    fill = std::max(fill, Partitioner::fill_of(problem, load));
  // Many boxes seldom fill a truck much fuller than the search has filled any.
  const bool has_few_boxes = boxes < thresholds::kFewBoxesATruck * static_cast<double>(count);
  Partitioner partitioner(*context_, std::move(spare),
                          has_few_boxes ? 1 : std::max(fill, thresholds::kEasyFill));
  // A limit on stops may be why boxes are left, and taking them is worth any freight.
  const Lots left = !current_.left.empty() && random.chance(0.5)
                        ? some_of(problem, current_.left, random)
                        : Lots{};
  for (int i = 0; i < kDraws; ++i) {
    const std::size_t trucks =
        std::max<std::size_t>(1, count + static_cast<std::size_t>(random.below(3)) - 1);
    std::optional<Partition> drawn =
        partitioner.partition(parcels_of(problem, chosen, left, random), trucks);
    const bool is_first_with_more = !left.empty() && best.loads.empty();
    if (drawn && (is_first_with_more || std::pair(drawn->freight, drawn->fullest) <=
                                            std::pair(best.freight, best.fullest)))
      best = std::move(*drawn);
    if (has_few_boxes && !best.loads.empty() && random.chance(0.3)) break;
  }
  std::ranges::sort(best.loads, std::greater{},
                    [&](const Load& load) { return Partitioner::fill_of(problem, load); });
  const double rollouts = 8 << random.below(5);
  for (Load& load : best.loads) {
    std::optional<Load> placed = reloaded(*context_, load.type, load.steps, rollouts);
    if (!placed) return;
    load = std::move(*placed);
  }
  if (best.loads.empty()) return;
  current_.loads.resize(current_.loads.size() - count);
  std::ranges::move(best.loads, std::back_inserter(current_.loads));
  add_lots(current_.left, left, -1);
  incumbent_->offer(current_);
}

}  // namespace estiva::heuristics
