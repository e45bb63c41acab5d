// Ablation: without this method, 4 industrial days take 48 trucks for 45. Without its second split,
// promotion and repacking, and the settings by shape, 3 of those days take 67 for 65.
#include "heuristics/methods/large_boxes_first.hpp"

#include <algorithm>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/gap_filling.hpp"
#include "heuristics/fleet/repacking.hpp"
#include "heuristics/methods/all_methods.hpp"
#include "heuristics/thresholds.hpp"

namespace estiva::heuristics {
namespace {

/// For each kind: its volume, and more for a flat box, which still needs a place to lie.
std::vector<double> difficulties_of(const Problem& problem) {
  const double least_height = 0.1 * problem.holds.front().size[kZ];
  std::vector<double> difficulty;
  difficulty.reserve(problem.kinds.size());
  for (const Kind& kind : problem.kinds)
    difficulty.push_back(kind.volume * (1 + least_height / kind.orientations.front().size[kZ]));
  return difficulty;
}

/// The most difficult boxes that make up this share of the volume.
std::vector<Lot> largest_lots(const Problem& problem, std::vector<Lot> lots, double share) {
  const std::vector<double> difficulty = difficulties_of(problem);
  const auto of = [&](const Lot& lot) { return difficulty[static_cast<std::size_t>(lot.kind)]; };
  double wanted = share * volume_of(problem, lots);
  std::ranges::stable_sort(lots, std::greater{}, of);
  auto end = lots.begin();
  // Boxes of one size are all large or all small, whatever their stops.
  for (double last = 0; end != lots.end() && (wanted > 0 || of(*end) == last); ++end) {
    wanted -= problem.kind(end->kind).volume * end->count;
    last = of(*end);
  }
  // A group cannot be spread over gaps, so it counts as large.
  lots.erase(std::remove_if(end, lots.end(),
                            [&](const Lot& lot) { return !problem.kind(lot.kind).is_grouped(); }),
             lots.end());
  std::ranges::sort(lots);
  return lots;
}

}  // namespace

std::vector<LargeBoxesFirst::Split> LargeBoxesFirst::splits_for(const SearchContext& context,
                                                                const Incumbent& incumbent) {
  const double least_share = context.parameters.large_share;
  const double boxes = count_of(incumbent.cargo());
  const auto trucks = static_cast<double>(incumbent.best().loads.size());
  std::vector<Split> splits;
  if (least_share == 0 || context.algorithm != Algorithm::automatic || trucks < 2 ||
      context.problem.avoids(HazardKind::reach) || boxes < thresholds::kFewBoxesATruck * trucks ||
      context.budget.is_interrupted())
    return splits;
  for (const double share : {least_share, (1 + least_share) / 2}) {
    Split split{largest_lots(context.problem, incumbent.cargo(), share), incumbent.cargo()};
    add_lots(split.small, split.large, -1);
    const bool has_fillers =
        count_of(split.small) > thresholds::kLeastFillerRatio * (1 - share) * boxes;
    const bool is_new = splits.empty() || count_of(split.large) > thresholds::kLeastSplitRatio *
                                                                      count_of(splits.back().large);
    if (has_fillers && is_new) splits.push_back(std::move(split));
  }
  return splits;
}

LargeBoxesFirst::Part::Part(SearchContext& context, const Bounds& bounds, std::vector<Lot> cargo)
    : incumbent(context, bounds, std::move(cargo)),
      scheduler(scheduler_for_part(context, incumbent)) {}

LargeBoxesFirst::LargeBoxesFirst(SearchContext& context, Incumbent& incumbent, Split split,
                                 double share)
    : context_(&context),
      incumbent_(&incumbent),
      split_(std::move(split)),
      share_(share),
      difficulty_(difficulties_of(context.problem)) {}

double LargeBoxesFirst::suitability() const {
  return !part_ || !part_->incumbent.is_settled() || could_beat_the_incumbent() ? share_ : 0;
}

bool LargeBoxesFirst::could_beat_the_incumbent() const {
  return !incumbent_->best().left.empty() ||
         part_->incumbent.score().price < incumbent_->score().price;
}

void LargeBoxesFirst::step() {
  const std::int64_t before = context_->budget.work();
  if (!part_) part_ = std::make_unique<Part>(*context_, incumbent_->bounds(), split_.large);
  // Fewer trucks for the large boxes are of no use until the small ones fit into the present ones.
  constexpr std::int64_t kFillingLead = 2;
  const bool fills = could_beat_the_incumbent() &&
                     (filling_work_ < kFillingLead * part_work_ || part_->incumbent.is_settled());
  if (fills) {
    fill_gaps();
  } else {
    part_->scheduler.step();
  }
  context_->budget.count_iteration();
  (fills ? filling_work_ : part_work_) += context_->budget.work() - before + 1;
}

/// Offers the solution, with further trucks for the boxes that find no gap.
void LargeBoxesFirst::fill_gaps() {
  Random& random = context_->random;
  // As near the door as LIFO allows is on top of the box's own stop, where it is in no one's way.
  const PlacementPolicy policy{
      .criterion = random.chance(0.5) ? Criterion::most_contact : Criterion::deepest,
      .from_door = true,
      .from_right = random.chance(0.5),
      .flush = true};
  Solution solution = part_->incumbent.best();
  random.shuffle(solution.loads);
  add_lots(solution.left, split_.small);
  fill_gaps_greedily(*context_, solution, policy, difficulty_);
  repack_emptiest(*context_, solution, difficulty_);
  fill_gaps_greedily(*context_, solution, policy, difficulty_);

  for (const Lot& lot : solution.left) difficulty_[static_cast<std::size_t>(lot.kind)] *= 2;
  if (part_->incumbent.best().left.empty()) {
    std::vector<Lot> promoted;
    for (const Lot& lot : solution.left) {
      const auto small = std::ranges::lower_bound(split_.small, lot.kind, {}, &Lot::kind);
      if (small != split_.small.end() && small->kind == lot.kind)
        promoted.push_back({lot.kind, std::min(lot.count, small->count)});
    }
    add_lots(split_.small, promoted, -1);
    if (!promoted.empty()) part_->incumbent.add_cargo(promoted);
  }
  load_more_trucks(*context_, solution);
  incumbent_->offer(std::move(solution));
}

}  // namespace estiva::heuristics
