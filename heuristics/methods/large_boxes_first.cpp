#include "heuristics/methods/large_boxes_first.hpp"

#include <algorithm>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/gap_filling.hpp"
#include "heuristics/fleet/repacking.hpp"

namespace estiva::heuristics {
namespace {

/// The parts get this many times the work of the search over all boxes.
constexpr std::int64_t kPartsLead = 6;
/// With parts, no round of a beam may take more than this share of the time that is left.
constexpr double kRoundShare = 0.15;
/// Ruin and recreate works in about this share of the trucks' volume at most.
constexpr double kMostRefitted = 0.025;
/// The share of its stretches after which the emptiest truck is loaded afresh.
constexpr double kRepackRate = 0.03;

/// The largest boxes that make up this share of the volume, in the order of the kinds.
std::vector<Lot> largest_lots(const Problem& problem, std::span<const double> urgency,
                              double share) {
  std::vector<Lot> lots = empty_solution(problem).left;
  double wanted = share * volume_of(problem, lots);
  std::ranges::stable_sort(
      lots, {}, [&](const Lot& lot) { return -urgency[static_cast<std::size_t>(lot.kind)]; });
  std::size_t taken = 0;
  double least = 0;
  for (const Lot& lot : lots) {
    const double its = urgency[static_cast<std::size_t>(lot.kind)];
    // Boxes of one size are all large or all small, whatever their stops.
    if (wanted <= 0 && its != least) break;
    wanted -= problem.kind(lot.kind).volume * lot.count;
    least = its;
    ++taken;
  }
  // A group does not go into gaps.
  lots.erase(std::remove_if(lots.begin() + static_cast<std::ptrdiff_t>(taken), lots.end(),
                            [&](const Lot& lot) { return !problem.kind(lot.kind).is_grouped(); }),
             lots.end());
  std::ranges::sort(lots);
  return lots;
}

}  // namespace

Strategy::Strategy(SearchContext& context, const Bounds& bounds)
    : context_(&context),
      bounds_(&bounds),
      whole_(context, bounds, empty_solution(context.problem).left) {
  const Problem& problem = context.problem;
  constexpr std::int64_t kLeastBoxesATruck = 15;
  const std::int64_t trucks = std::ssize(whole_.best().loads);
  if (trucks < 2 || problem.box_count < kLeastBoxesATruck * trucks ||
      context.budget.is_interrupted())
    return;
  if (context.parameters.large_share == 0 || context.algorithm != Algorithm::automatic) return;
  // A flat box has little volume, but still needs a place to lie.
  const double least_height = 0.1 * problem.holds.front().size[kZ];
  for (const Kind& kind : problem.kinds) {
    urgency_.push_back(kind.volume * (1 + least_height / kind.orientations.front().size[kZ]));
  }
  const double fewest = context.parameters.large_share;
  for (const double share : {fewest, (1 + fewest) / 2}) {
    Part part{largest_lots(problem, urgency_, share), empty_solution(problem).left};
    add_lots(part.small, part.large, -1);
    // Among boxes of like size there are no fillers.
    const bool has_fillers = count_of(part.small) > 2.5 * (1 - share) * problem.box_count;
    // Two parts that hardly differ would only halve each other's time.
    const bool is_new =
        parts_.empty() || count_of(part.large) > 1.1 * count_of(parts_.back().large);
    if (has_fillers && is_new) parts_.push_back(std::move(part));
  }
  if (!parts_.empty()) whole_.limit_rounds(kRoundShare);
}

bool Strategy::advance() {
  // The part whose small boxes are nearest to fitting gets the most time.
  const auto part = std::ranges::min_element(parts_, {}, [&](const Part& it) {
    constexpr double kSmallShortfall = 0.03;
    return static_cast<double>(it.work()) *
           (it.shortfall / context_->problem.holds.front().volume + kSmallShortfall);
  });
  std::int64_t parts_work = 0;
  for (const Part& it : parts_) parts_work += it.work();
  if (part != parts_.end() && parts_work < kPartsLead * whole_work_) {
    advance(*part);
    return true;
  }
  const std::int64_t before = context_->budget.work();
  const bool goes_on = whole_.advance();
  whole_work_ += context_->budget.work() - before + 1;
  return goes_on;
}

void Strategy::advance(Part& part) {
  const std::int64_t before = context_->budget.work();
  if (!part.search) {
    part.search = std::make_unique<FleetSearch>(*context_, *bounds_, part.large);
    part.search->limit_rounds(kRoundShare);
  }
  const bool could_gain =
      !whole_.best().left.empty() || part.search->score().price < whole_.score().price;
  // Fewer trucks for the large boxes are of no use until the small ones fit into the present ones.
  constexpr std::int64_t kFillingLead = 2;
  if (could_gain && part.filling_work < kFillingLead * part.search_work) {
    fill_gaps(part);
    part.filling_work += context_->budget.work() - before + 1;
    return;
  }
  // With nothing left to try, it must not keep the others waiting.
  if (!part.search->advance()) part.search_work += whole_work_;
  part.search_work += context_->budget.work() - before + 1;
}

void Strategy::fill_gaps(Part& part) {
  if (part.ruin_and_recreate && part.price == part.search->score().price) {
    part.ruin_and_recreate->advance();
    if (context_->random.chance(kRepackRate)) {
      Solution solution = part.ruin_and_recreate->fullest();
      repack_emptiest(*context_, solution, urgency_);
      if (solution.left != part.ruin_and_recreate->fullest().left)
        part.ruin_and_recreate = std::make_unique<RuinAndRecreate>(*context_, std::move(solution));
    }
    part.shortfall = volume_of(context_->problem, part.ruin_and_recreate->fullest().left);
    if (!part.ruin_and_recreate->is_over()) return;
    conclude(part, part.ruin_and_recreate->fullest(), true);
    part.ruin_and_recreate.reset();
    return;
  }
  // As near the door as LIFO allows is on top of the box's own stop, where it is in no one's way.
  const PlacementPolicy policy{
      .criterion = context_->random.chance(0.5) ? Criterion::most_contact : Criterion::deepest,
      .from_door = true,
      .from_right = context_->random.chance(0.5),
      .flush = true};
  Solution solution = part.search->best();
  context_->random.shuffle(solution.loads);
  add_lots(solution.left, part.small);
  fill_gaps_greedily(*context_, solution, policy, urgency_);
  repack_emptiest(*context_, solution, urgency_);
  fill_gaps_greedily(*context_, solution, policy, urgency_);
  double holds = 0;
  for (const Load& load : solution.loads) holds += context_->problem.holds[load.type].volume;
  part.shortfall = volume_of(context_->problem, solution.left);
  const bool is_hopeless = part.shortfall > kMostRefitted * holds;
  part.price = part.search->score().price;
  part.ruin_and_recreate =
      is_hopeless ? nullptr : std::make_unique<RuinAndRecreate>(*context_, solution);
  conclude(part, std::move(solution), is_hopeless);
}

void Strategy::conclude(Part& part, Solution solution, bool gives_up) {
  for (const Lot& lot : solution.left) urgency_[static_cast<std::size_t>(lot.kind)] *= 2;
  if (gives_up && part.search->best().left.empty()) {
    // What finds no gap must be planned with the large boxes.
    std::vector<Lot> promoted;
    for (const Lot& lot : solution.left) {
      const auto small = std::ranges::lower_bound(part.small, lot.kind, {}, &Lot::kind);
      if (small != part.small.end() && small->kind == lot.kind)
        promoted.push_back({lot.kind, std::min(lot.count, small->count)});
    }
    add_lots(part.small, promoted, -1);
    if (!promoted.empty()) part.search->add_cargo(promoted);
  }
  load_more_trucks(*context_, solution);
  whole_.offer(std::move(solution));
}

}  // namespace estiva::heuristics
