#include "heuristics/fleet/wall_loader.hpp"

#include <algorithm>
#include <set>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/thresholds.hpp"
#include "heuristics/walls/wall_search.hpp"

namespace estiva::heuristics {
namespace {

double free_volume_of(const Hold& hold) {
  return hold.volume - hold.taken_volume;
}

}  // namespace

bool suits_walls(const Problem& problem, std::size_t type, const std::vector<Lot>& lots,
                 double least_boxes) {
  const int boxes = count_of(lots);
  return problem.support.ticks > 0 && boxes > least_boxes &&
         boxes >= thresholds::kLeastLotInWalls * std::ssize(lots) &&
         boxes * problem.holds[type].volume > least_boxes * volume_of(problem, lots);
}

bool is_best_in_walls(const Problem& problem, std::size_t type, const std::vector<Lot>& lots) {
  if (problem.rules.max_steps) return suits_walls(problem, type, lots, thresholds::kFewBoxesATruck);
  return (problem.rules.clients_apart || problem.avoids(HazardKind::reach)) &&
         suits_walls(problem, type, lots, thresholds::kBoxesBestInWalls);
}

double WallLoader::first_effort(const SearchContext& context, int boxes) {
  constexpr double kSecondsABox = 1e-5;
  return std::clamp(context.budget.seconds_left() / (kSecondsABox * boxes), 1.0,
                    thresholds::kFirstWallEffort);
}

/// The first lots and groups that the truck may take together. Lots in no group go on past what
/// can fit, since the search takes as many as it can.
std::vector<Lot> WallLoader::choose(std::size_t type, const std::vector<Lot>& offer,
                                    double group_share) const {
  const Problem& problem = context_->problem;
  const Hold& hold = problem.holds[type];
  const double room = free_volume_of(hold);
  std::vector<Lot> chosen;
  std::set<int> groups;
  double volume = 0;
  Weight payload = hold.payload - hold.kept_weight;
  for (Lot lot : offer) {
    const Kind& kind = problem.kind(lot.kind);
    if (volume >= options_.share * room) break;
    std::vector<Lot> more;
    if (kind.is_grouped()) {
      const Problem::Group& group = problem.group(kind.group);
      if (!groups.insert(kind.group).second ||
          (volume > 0 && volume + group.volume > group_share * room))
        continue;
      more = group.lots;
    } else {
      lot.count = static_cast<int>(std::min<double>(lot.count, (room - volume) / kind.volume));
      if (kind.weight * lot.count > payload)
        lot.count = static_cast<int>(payload.ticks / kind.weight.ticks);
      if (lot.count <= 0) break;
      more = {lot};
    }
    std::vector<Lot> all = chosen;
    add_lots(all, more);
    if (!context_->may_fit(type, all)) continue;
    chosen = std::move(all);
    volume += volume_of(problem, more);
    for (const Lot& it : more) payload = payload - problem.kind(it.kind).weight * it.count;
  }
  return chosen;
}

Load WallLoader::load(std::size_t type, const std::vector<Lot>& offer) {
  const Problem& problem = context_->problem;
  const double room = free_volume_of(problem.holds[type]);
  double group_share = thresholds::kMostFillInWalls;
  std::vector<Lot> tried;
  while (!context_->budget.is_interrupted()) {
    const std::vector<Lot> lots = choose(type, offer, group_share);
    if (lots.empty() || lots == tried) break;
    WallSearch search(problem, context_->scans, context_->budget, type, lots);
    if (options_.is_simple) search.keep_simple();
    search.run(options_.effort, options_.thrift);
    const int grouped = grouped_in(problem, lots);
    if (grouped == 0 || grouped_in(problem, lots_of(search.best().steps)) == grouped)
      return search.best();
    constexpr double kLess = 0.98;
    group_share = std::min(search.most_volume(), kLess * volume_of(problem, lots)) / room;
    tried = lots;
  }
  return {.type = type};
}

std::optional<Load> WallLoader::load_all(std::size_t type, const std::vector<Lot>& lots) {
  const Problem& problem = context_->problem;
  if (volume_of(problem, lots) > thresholds::kMostFillInWalls * problem.holds[type].volume ||
      !context_->may_fit(type, lots))
    return std::nullopt;
  WallSearch search(problem, context_->scans, context_->budget, type, lots);
  search.run(options_.effort, options_.thrift);
  return search.has_everything() ? std::optional(search.best()) : std::nullopt;
}

Solution WallLoader::load_fleet(std::vector<Lot> cargo) {
  Solution solution{{}, std::move(cargo)};
  load_more_trucks(
      *context_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer); }, nullptr);
  return solution;
}

}  // namespace estiva::heuristics
