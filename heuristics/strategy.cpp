#include "heuristics/strategy.hpp"

#include <algorithm>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/topping_up.hpp"

namespace estiva::heuristics {
namespace {

/// Each part gets this many times the work of the search over all boxes.
constexpr std::int64_t kPartsLead = 3;
constexpr int kToppingsASolution = 4;

/// The largest boxes that make up this share of the volume, in the order of the kinds.
std::vector<Lot> largest_lots(const Problem& problem, std::span<const double> urgency,
                              double share) {
  std::vector<Lot> lots = empty_solution(problem).left;
  double wanted = share * volume_of(problem, lots);
  std::ranges::stable_sort(
      lots, {}, [&](const Lot& lot) { return -urgency[static_cast<std::size_t>(lot.kind)]; });
  std::size_t taken = 0;
  for (; taken < lots.size() && wanted > 0; ++taken)
    wanted -= problem.kind(lots[taken].kind).volume * lots[taken].count;
  lots.resize(taken);
  std::ranges::sort(lots);
  return lots;
}

}  // namespace

Strategy::Strategy(Workshop& shop, const Bounds& bounds)
    : shop_(&shop), bounds_(&bounds), whole_(shop, bounds, empty_solution(shop.problem).left) {
  const Problem& problem = shop.problem;
  constexpr std::int64_t kLeastBoxesATruck = 15;
  const std::int64_t trucks = std::ssize(whole_.best().loads);
  if (trucks < 2 || problem.box_count < kLeastBoxesATruck * trucks || shop.budget.is_interrupted())
    return;
  if (shop.parameters.large_share == 0 || shop.algorithm != Algorithm::automatic) return;
  // A flat box has little volume, but still needs a place to lie.
  const double least_height = 0.1 * problem.holds.front().size[kZ];
  for (const Kind& kind : problem.kinds) {
    urgency_.push_back(kind.volume * (1 + least_height / kind.poses.front().size[kZ]));
  }
  const double fewest = shop.parameters.large_share;
  for (const double share : {fewest, (1 + fewest) / 2}) {
    Part part{largest_lots(problem, urgency_, share), empty_solution(problem).left};
    add_lots(part.small, part.large, -1);
    // Among boxes of like size there are no fillers.
    if (count_of(part.small) > 2.5 * (1 - share) * problem.box_count)
      parts_.push_back(std::move(part));
  }
}

bool Strategy::advance() {
  const std::int64_t before = shop_->budget.work();
  const auto part = std::ranges::min_element(parts_, {}, &Part::work);
  if (part != parts_.end() && part->work < kPartsLead * whole_work_) {
    advance(*part);
    part->work += shop_->budget.work() - before + 1;
    return true;
  }
  const bool goes_on = whole_.advance();
  whole_work_ += shop_->budget.work() - before + 1;
  return goes_on;
}

void Strategy::advance(Part& part) {
  if (!part.search) part.search = std::make_unique<FleetSearch>(*shop_, *bounds_, part.large);
  const Score& score = part.search->score();
  const bool could_gain = !whole_.best().left.empty() || score.price < whole_.score().price;
  if (part.topped_up != score) part.toppings = 0;
  if (!could_gain || part.toppings == kToppingsASolution) {
    // With nothing left to try, it must not keep the others waiting.
    if (!part.search->advance()) part.work += whole_work_ + 1;
    return;
  }

  // As near the door as LIFO allows is on top of the box's own stop, where it is in no one's way.
  const Aim aim{.merit = part.toppings % 2 == 0 ? Merit::most_contact : Merit::deepest,
                .from_door = true,
                .from_right = shop_->random.chance(0.5),
                .flush = true};
  part.topped_up = score;
  Solution solution = part.search->best();
  shop_->random.shuffle(solution.loads);
  add_lots(solution.left, part.small);
  top_up(*shop_, solution, aim, urgency_);
  for (const Lot& lot : solution.left) urgency_[static_cast<std::size_t>(lot.kind)] *= 2;
  if (++part.toppings == kToppingsASolution && part.search->best().left.empty()) {
    // What finds no gap time after time must be planned with the large boxes.
    add_lots(part.small, solution.left, -1);
    part.search->add_cargo(solution.left);
  }
  load_more_trucks(*shop_, solution);
  whole_.offer(std::move(solution));
}

}  // namespace estiva::heuristics
