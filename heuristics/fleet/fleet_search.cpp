#include "heuristics/fleet/fleet_search.hpp"

#include <algorithm>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/exchange.hpp"
#include "heuristics/fleet/mix_choice.hpp"
#include "heuristics/fleet/refitting.hpp"
#include "heuristics/fleet/rows.hpp"
#include "heuristics/fleet/tidying.hpp"

namespace estiva::heuristics {
namespace {

constexpr int kBurstsATurn = 8;

/// The tabu search is the stronger with a few boxes a truck, and the beam with many.
double beam_share_for(const Workshop& shop, const Solution& first) {
  const double share = shop.parameters.beam_share;
  if (shop.algorithm != Algorithm::automatic) return shop.algorithm == Algorithm::beam ? 1 : 0;
  if (first.loads.empty() || share == 1) return share;
  double boxes = 0;
  for (const Load& load : first.loads) boxes += count_of(lots_of(load.steps));
  const double boxes_a_truck = boxes / static_cast<double>(first.loads.size());
  constexpr double kFew = 10;
  constexpr double kMany = 40;
  return share * std::clamp((boxes_a_truck - kFew) / (kMany - kFew), 0.04, 1.0);
}

bool has_large_loads(const Solution& solution) {
  constexpr std::size_t kManyBlocks = 14;
  return std::ranges::any_of(solution.loads,
                             [](const Load& load) { return load.blocks.size() > kManyBlocks; });
}

}  // namespace

FleetSearch::FleetSearch(Workshop& shop, const Bounds& bounds, const std::vector<Lot>& cargo)
    : shop_(&shop), bounds_(&bounds), best_{{}, cargo} {
  const std::int64_t before = shop.budget.work();
  cargo_volume_ = shop.score(best_).left;
  load_more_trucks(shop, best_);
  load_in_rows(shop.problem, best_);
  downsize_trucks(shop, best_, 0);
  score_ = shop.score(best_);
  beam_share_ = beam_share_for(shop, best_);
  rebuildings_.emplace_back(shop, cargo, Rebuilding::Way::by_stop);
  if (shop.parameters.shape_window > 0 && !shop.budget.is_interrupted() &&
      ShapeLoader::suits(shop.problem, cargo))
    rebuildings_.emplace_back(shop, cargo, Rebuilding::Way::by_shape);
  tabu_work_ = shop.budget.work() - before;
}

bool FleetSearch::is_proven() const {
  return bounds_->proves_best(cargo_volume_ - score_.left, score_.price);
}

Progress FleetSearch::progress() const {
  const Volume missing = bounds_->most_volume() - (cargo_volume_ - score_.left);
  return {
      std::ssize(best_.loads), count_of(best_.left), score_.price, bounds_->least_price(),
      missing > 0 ? static_cast<double>(missing) / static_cast<double>(bounds_->most_volume()) : 0};
}

void FleetSearch::offer(Solution solution) {
  const Score score = shop_->score(solution);
  if (!(score < score_)) return;
  best_ = std::move(solution);
  score_ = score;
  attempts_are_stale_ = true;
}

void FleetSearch::add_cargo(const std::vector<Lot>& lots) {
  cargo_volume_ += shop_->score({{}, lots}).left;
  for (Rebuilding& rebuilding : rebuildings_) rebuilding.add_cargo(lots);
  add_lots(best_.left, lots);
  load_more_trucks(*shop_, best_);
  score_ = shop_->score(best_);
  attempts_.clear();
  attempts_are_stale_ = true;
}

bool FleetSearch::advance() {
  const std::int64_t before = shop_->budget.work();
  const bool is_beams = is_the_beams_turn();
  if (is_beams) rebuild();
  const bool goes_on = is_beams || search_mixes();
  (is_beams ? beam_work_ : tabu_work_) += shop_->budget.work() - before;
  return goes_on;
}

bool FleetSearch::is_the_beams_turn() const {
  // The tabu search goes first, for about as long as most small shipments need.
  constexpr double kHeadStart = 2000;
  const auto all = static_cast<double>(beam_work_ + tabu_work_);
  return beam_share_ == 1 || static_cast<double>(beam_work_) + kHeadStart < beam_share_ * all;
}

/// The way that has come nearer to saving a truck gets most of the work.
Rebuilding& FleetSearch::next_rebuilding() {
  constexpr std::int64_t kLead = 5;
  // Loading by shape scatters the stops, so it waits for the trucks that are easy to save.
  constexpr int kRoundsAhead = 4;
  if (rebuildings_.front().rounds() < kRoundsAhead) return rebuildings_.front();
  const Rebuilding& leader = *std::ranges::min_element(rebuildings_, {}, &Rebuilding::record);
  return *std::ranges::min_element(rebuildings_, {}, [&](const Rebuilding& it) {
    return it.work() * (&it == &leader ? 1 : kLead);
  });
}

void FleetSearch::rebuild() {
  const std::int64_t before = shop_->budget.work();
  Solution built = next_rebuilding().next_round();
  shop_->budget.count_iteration();
  load_more_trucks(*shop_, built);
  downsize_trucks(*shop_, built, 0);
  offer(std::move(built));
  // Making bundles is not counted step by step.
  constexpr std::int64_t kWorkATruck = 300;
  shop_->budget.count_work(kWorkATruck * std::ssize(best_.loads));
  // With no rule between boxes, the beam leaves no gaps worth the time.
  if (shop_->algorithm == Algorithm::automatic && shop_->problem.has_rules &&
      has_large_loads(best_)) {
    const auto round = static_cast<double>(shop_->budget.work() - before);
    refit(best_, static_cast<std::int64_t>(shop_->parameters.refit_share * round));
  }
}

/// Works the left boxes in; or, if there are none, those of the emptiest truck.
void FleetSearch::refit(Solution solution, std::int64_t work) {
  if (solution.left.empty()) {
    const auto emptiest = std::ranges::min_element(solution.loads, {}, &Load::volume);
    solution.left = lots_of(emptiest->steps);
    solution.loads.erase(emptiest);
  }
  Refitting refitting(*shop_, std::move(solution));
  work += shop_->budget.work();
  while (!refitting.is_over() && !shop_->budget.is_spent() && shop_->budget.work() < work)
    refitting.advance();
  solution = refitting.fullest();
  if (best_.left.empty() && !solution.left.empty()) return;
  offer(std::move(solution));
}

bool FleetSearch::search_mixes() {
  if (attempts_are_stale_) choose_mixes();
  const bool shifting = can_shift_cargo();
  if (!attempts_.empty()) pursue(most_deserving());
  if (shifting) {
    Solution shifted = best_;
    for (int i = 0; i < kBurstsATurn; ++i) fill_dearer_space(*shop_, shifted);
    offer(std::move(shifted));
  }
  return shifting || !attempts_.empty();
}

/// Under the unused-space objective, the same trucks can be charged less if loaded otherwise.
bool FleetSearch::can_shift_cargo() const {
  return shop_->objective == Objective::unused_space && best_.loads.size() > 1 &&
         bounds_->cover().priced(mix_of(shop_->problem, best_.loads)).price < score_.price;
}

void FleetSearch::choose_mixes() {
  const Problem& problem = shop_->problem;
  std::vector<Mix> mixes;
  if (best_.left.empty()) {
    for (bounds::PricedMix& priced :
         better_mixes(*shop_, bounds_->cover(), mix_of(problem, best_.loads), score_)) {
      mixes.push_back(std::move(priced.mix));
    }
  } else {
    mixes = leaner_mixes(*shop_, mix_of(problem, best_.loads), cargo_volume_ - score_.left);
    mixes.insert(mixes.begin(), widest_mix(problem, best_));
  }
  std::vector<Attempt> attempts;
  for (Mix& mix : mixes) {
    const auto known = std::ranges::find(attempts_, mix, &Attempt::mix);
    const bool goes_on = known != attempts_.end() && known->search &&
                         !known->search->fullest().left.empty() && !has_fallen_behind(*known);
    attempts.push_back(goes_on ? std::move(*known) : Attempt{std::move(mix), nullptr});
  }
  attempts_ = std::move(attempts);
  attempts_are_stale_ = false;
}

/// Where boxes must be left, a search goes on from the best load, if the beam has found a fuller.
bool FleetSearch::has_fallen_behind(const Attempt& attempt) const {
  return !best_.left.empty() && attempt.mix == mix_of(shop_->problem, best_.loads) &&
         attempt.search->least_pool_volume() > volume_of(shop_->problem, best_.left);
}

FleetSearch::Attempt& FleetSearch::most_deserving() {
  // Even a mix that is one small box short may never take it, so none gets all the time.
  const double small_shortfall = 0.05 * shop_->problem.holds.front().volume;
  return *std::ranges::min_element(attempts_, {}, [&](const Attempt& attempt) {
    if (!attempt.search) return 0.0;
    const double shortfall = attempt.search->least_pool_volume() + small_shortfall;
    return static_cast<double>(attempt.bursts) * shortfall * shortfall;
  });
}

void FleetSearch::pursue(Attempt& attempt) {
  if (!attempt.search) attempt.search = std::make_unique<PoolSearch>(*shop_, attempt.mix, best_);
  PoolSearch& search = *attempt.search;
  const double before = search.least_pool_volume();
  const std::int64_t last_work = shop_->budget.work() + Budget::kWorkATurn;
  for (int i = 0; i < kBurstsATurn && !search.fullest().left.empty() && !shop_->budget.is_spent();
       ++i) {
    search.burst();
    if (shop_->budget.work() > last_work) break;
  }
  attempt.bursts += kBurstsATurn;
  shop_->budget.count_iteration();

  const bool is_whole = search.fullest().left.empty();
  if (!is_whole && (best_.left.empty() || search.least_pool_volume() >= before)) return;
  Solution found = search.fullest();
  std::erase_if(found.loads, [](const Load& load) { return load.steps.empty(); });
  if (!is_whole) offer(found);
  load_more_trucks(*shop_, found);
  downsize_trucks(*shop_, found, 0);
  if (is_whole) {
    for (std::size_t i = 0;
         shop_->objective == Objective::unused_space && i < 4 * found.loads.size(); ++i) {
      if (!shop_->budget.is_spent()) fill_dearer_space(*shop_, found);
    }
    // If this is not yet better, a new start may be.
    attempt.search.reset();
    std::rotate(attempts_.begin(), attempts_.begin() + 1, attempts_.end());
  }
  offer(std::move(found));
}

void FleetSearch::tidy() {
  Budget& budget = shop_->budget;
  const int iterations = shop_->parameters.tidy_iterations;
  const auto allow_more = [&] { budget.end_at_iteration(budget.iterations() + iterations); };
  const auto improve = [&](auto tie_break) {
    if (budget.is_interrupted()) return;
    allow_more();
    Solution tidied = best_;
    tie_break(tidied);
    offer(std::move(tidied));
  };
  // Once the price is proven, the only mixes left are those with smaller trucks at that price.
  allow_more();
  while (is_proven() && best_.left.empty() && !budget.is_spent() && search_mixes()) {
  }
  improve([&](Solution& it) { downsize_trucks(*shop_, it, 4 * shop_->parameters.burst); });
  improve([&](Solution& it) { gather_stops(*shop_, it); });
  improve([&](Solution& it) { compact_loads(*shop_, it, iterations); });
}

}  // namespace estiva::heuristics
