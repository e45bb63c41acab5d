#include "heuristics/search/fleet_search.hpp"

#include <algorithm>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/exchange.hpp"
#include "heuristics/fleet/next_fit.hpp"
#include "heuristics/fleet/tie_breaks.hpp"
#include "heuristics/methods/mix_choice.hpp"
#include "heuristics/methods/ruin_and_recreate.hpp"

namespace estiva::heuristics {
namespace {

constexpr int kBurstsATurn = 8;

/// The tabu search is the stronger with a few boxes a truck, and the beam with many.
double beam_share_for(const SearchContext& context, const Solution& first) {
  const double share = context.parameters.beam_share;
  if (context.algorithm != Algorithm::automatic)
    return context.algorithm == Algorithm::beam ? 1 : 0;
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

FleetSearch::FleetSearch(SearchContext& context, const Bounds& bounds,
                         const std::vector<Lot>& cargo)
    : context_(&context), bounds_(&bounds), best_{{}, cargo} {
  const std::int64_t before = context.budget.work();
  cargo_volume_ = context.score(best_).left;
  load_more_trucks(context, best_);
  load_next_fit(context.problem, context.scans, best_);
  downsize_trucks(context, best_, 0);
  score_ = context.score(best_);
  beam_share_ = beam_share_for(context, best_);
  corrections_.emplace_back(context, cargo, ValueCorrection::Way::by_stop);
  if (context.parameters.shape_window > 0 && !context.budget.is_interrupted() &&
      ShapeLoader::suits(context.problem, cargo))
    corrections_.emplace_back(context, cargo, ValueCorrection::Way::by_shape);
  tabu_work_ = context.budget.work() - before;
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
  const Score score = context_->score(solution);
  if (!(score < score_)) return;
  best_ = std::move(solution);
  score_ = score;
  attempts_are_stale_ = true;
}

void FleetSearch::add_cargo(const std::vector<Lot>& lots) {
  cargo_volume_ += context_->score({{}, lots}).left;
  for (ValueCorrection& correction : corrections_) correction.add_cargo(lots);
  add_lots(best_.left, lots);
  load_more_trucks(*context_, best_);
  score_ = context_->score(best_);
  attempts_.clear();
  attempts_are_stale_ = true;
}

bool FleetSearch::advance() {
  const std::int64_t before = context_->budget.work();
  const bool is_beams = is_the_beams_turn();
  if (is_beams) rebuild();
  const bool goes_on = is_beams || search_mixes();
  (is_beams ? beam_work_ : tabu_work_) += context_->budget.work() - before;
  return goes_on;
}

bool FleetSearch::is_the_beams_turn() const {
  // The tabu search goes first, for about as long as most small shipments need.
  constexpr double kHeadStart = 2000;
  const auto all = static_cast<double>(beam_work_ + tabu_work_);
  return beam_share_ == 1 || static_cast<double>(beam_work_) + kHeadStart < beam_share_ * all;
}

/// The way that has come nearer to saving a truck gets most of the work.
ValueCorrection& FleetSearch::next_rebuilding() {
  constexpr std::int64_t kLead = 5;
  // Loading by shape scatters the stops, so it waits for the trucks that are easy to save.
  constexpr int kRoundsAhead = 4;
  if (corrections_.front().rounds() < kRoundsAhead) return corrections_.front();
  const ValueCorrection& leader =
      *std::ranges::min_element(corrections_, {}, &ValueCorrection::record);
  return *std::ranges::min_element(corrections_, {}, [&](const ValueCorrection& it) {
    return it.work() * (&it == &leader ? 1 : kLead);
  });
}

void FleetSearch::rebuild() {
  const std::int64_t before = context_->budget.work();
  Solution built = next_rebuilding().next_round();
  context_->budget.count_iteration();
  load_more_trucks(*context_, built);
  downsize_trucks(*context_, built, 0);
  offer(std::move(built));
  // Making general blocks is not counted step by step.
  constexpr std::int64_t kWorkATruck = 300;
  context_->budget.count_work(kWorkATruck * std::ssize(best_.loads));
  // With no rule between boxes, the beam leaves no gaps worth the time.
  if (context_->algorithm == Algorithm::automatic && context_->problem.has_contact_rules &&
      has_large_loads(best_)) {
    const auto round = static_cast<double>(context_->budget.work() - before);
    refit(best_, static_cast<std::int64_t>(context_->parameters.ruin_share * round));
  }
}

/// Works the left boxes in; or, if there are none, those of the emptiest truck.
void FleetSearch::refit(Solution solution, std::int64_t work) {
  if (solution.left.empty()) {
    const auto emptiest = std::ranges::min_element(solution.loads, {}, &Load::volume);
    solution.left = lots_of(emptiest->steps);
    solution.loads.erase(emptiest);
  }
  RuinAndRecreate ruin_and_recreate(*context_, std::move(solution));
  work += context_->budget.work();
  while (!ruin_and_recreate.is_over() && !context_->budget.is_spent() &&
         context_->budget.work() < work)
    ruin_and_recreate.advance();
  solution = ruin_and_recreate.fullest();
  if (best_.left.empty() && !solution.left.empty()) return;
  offer(std::move(solution));
}

bool FleetSearch::search_mixes() {
  if (attempts_are_stale_) choose_mixes();
  const bool shifting = can_shift_cargo();
  if (!attempts_.empty()) pursue(most_deserving());
  if (shifting) {
    Solution shifted = best_;
    for (int i = 0; i < kBurstsATurn; ++i) fill_dearer_space(*context_, shifted);
    offer(std::move(shifted));
  }
  return shifting || !attempts_.empty();
}

/// Under the unused-space objective, the same trucks can be charged less if loaded otherwise.
bool FleetSearch::can_shift_cargo() const {
  return context_->objective == Objective::unused_space && best_.loads.size() > 1 &&
         bounds_->cover().priced(mix_of(context_->problem, best_.loads)).price < score_.price;
}

void FleetSearch::choose_mixes() {
  const Problem& problem = context_->problem;
  std::vector<Mix> mixes;
  if (best_.left.empty()) {
    for (bounds::PricedMix& priced :
         better_mixes(*context_, bounds_->cover(), mix_of(problem, best_.loads), score_)) {
      mixes.push_back(std::move(priced.mix));
    }
  } else {
    mixes = leaner_mixes(*context_, mix_of(problem, best_.loads), cargo_volume_ - score_.left);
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
  return !best_.left.empty() && attempt.mix == mix_of(context_->problem, best_.loads) &&
         attempt.search->least_pool_volume() > volume_of(context_->problem, best_.left);
}

FleetSearch::Attempt& FleetSearch::most_deserving() {
  // Even a mix that is one small box short may never take it, so none gets all the time.
  const double small_shortfall = 0.05 * context_->problem.holds.front().volume;
  return *std::ranges::min_element(attempts_, {}, [&](const Attempt& attempt) {
    if (!attempt.search) return 0.0;
    const double shortfall = attempt.search->least_pool_volume() + small_shortfall;
    return static_cast<double>(attempt.bursts) * shortfall * shortfall;
  });
}

void FleetSearch::pursue(Attempt& attempt) {
  if (!attempt.search)
    attempt.search = std::make_unique<EjectionPool>(*context_, attempt.mix, best_);
  EjectionPool& search = *attempt.search;
  const double before = search.least_pool_volume();
  const std::int64_t last_work = context_->budget.work() + Budget::kMostWorkAStep;
  for (int i = 0;
       i < kBurstsATurn && !search.fullest().left.empty() && !context_->budget.is_spent(); ++i) {
    search.iterate();
    if (context_->budget.work() > last_work) break;
  }
  attempt.bursts += kBurstsATurn;
  context_->budget.count_iteration();

  const bool is_whole = search.fullest().left.empty();
  if (!is_whole && (best_.left.empty() || search.least_pool_volume() >= before)) return;
  Solution found = search.fullest();
  std::erase_if(found.loads, [](const Load& load) { return load.steps.empty(); });
  if (!is_whole) offer(found);
  load_more_trucks(*context_, found);
  downsize_trucks(*context_, found, 0);
  if (is_whole) {
    for (std::size_t i = 0;
         context_->objective == Objective::unused_space && i < 4 * found.loads.size(); ++i) {
      if (!context_->budget.is_spent()) fill_dearer_space(*context_, found);
    }
    // If this is not yet better, a new start may be.
    attempt.search.reset();
    std::rotate(attempts_.begin(), attempts_.begin() + 1, attempts_.end());
  }
  offer(std::move(found));
}

void FleetSearch::break_ties() {
  Budget& budget = context_->budget;
  const int iterations = context_->parameters.tie_break_iterations;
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
  improve([&](Solution& it) {
    downsize_trucks(*context_, it, 4 * context_->parameters.run_iterations);
  });
  improve([&](Solution& it) { gather_stops(*context_, it); });
  improve([&](Solution& it) { compact_loads(*context_, it, iterations); });
}

}  // namespace estiva::heuristics
