// Ablation: without this method, 7 Bischoff-Ratcliff loads are 6.5 points less full. Without its
// corrections, size bias and noise together, 5 industrial days take 83 trucks for 81.
#include "heuristics/methods/value_correction.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "heuristics/fleet/construction.hpp"
#include "heuristics/fleet/tie_breaks.hpp"

namespace estiva::heuristics {

ValueCorrection::ValueCorrection(SearchContext& context, Incumbent& incumbent,
                                 const Options& options)
    : context_(&context),
      incumbent_(&incumbent),
      options_(options),
      beam_(context),
      first_values_(context.volumes) {
  if (options.by_shape_after != nullptr) by_shape_ = std::make_unique<ShapeLoader>(context);
  if (options.by_whole_stops) by_whole_stops_ = std::make_unique<StopLoader>(context);
  const Mix stock = spare_stock(context.problem, {});
  is_single_truck_ = std::reduce(stock.begin(), stock.end()) == 1;
  if (!is_single_truck_) {
    // Small boxes are easy to place later, and large ones are not.
    for (double& value : first_values_)
      value *= std::pow(value / context.problem.holds.front().volume, context.parameters.size_bias);
  }
  values_ = first_values_;
}

double ValueCorrection::suitability() const {
  const bool is_due =
      !by_shape_ || options_.by_shape_after->rounds_ >= thresholds::kRoundsBeforeShapes;
  return is_due ? options_.share : 0;
}

void ValueCorrection::step() {
  const double rollouts = next_effort();
  if (by_whole_stops_) by_whole_stops_->split_stops(rounds_ % 2 == 1);
  const Clock::time_point begun = Clock::now();
  Solution solution = load_all_trucks(rollouts);
  seconds_ = std::chrono::duration<double>(Clock::now() - begun).count();
  rollouts_ = rollouts;
  ++rounds_;
  if (!is_single_truck_) correct_values(solution);

  // Making general blocks is not counted step by step.
  constexpr std::int64_t kWorkATruck = 300;
  context_->budget.count_work(kWorkATruck * std::ssize(solution.loads));
  context_->budget.count_iteration();
  load_more_trucks(*context_, solution);
  downsize_trucks(*context_, solution, 0);
  incumbent_->offer(std::move(solution));
}

/// It may leave boxes for which there are trucks, if the time runs out.
Solution ValueCorrection::load_all_trucks(double rollouts) {
  Solution solution{{}, incumbent_->cargo()};
  load_more_trucks(
      *context_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, 0); },
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, rollouts); },
      by_shape_ ? context_->parameters.shape_window : kOfferedHolds);
  return solution;
}

/// The rollouts for each truck in the next round. Zero is a greedy round.
double ValueCorrection::next_effort() const {
  constexpr double kFewestRollouts = 6;
  constexpr double kMostRollouts = 1e7;
  const int boxes = count_of(incumbent_->cargo());
  const double seconds_left = context_->budget.seconds_left();
  if (rounds_ == 0 &&
      (boxes < thresholds::kManyBoxes || seconds_left < thresholds::kAmpleSecondsABox * boxes))
    return 0;
  if (rollouts_ == 0) return kFewestRollouts;

  const Problem& problem = context_->problem;
  const double trucks = volume_of(problem, incumbent_->cargo()) / problem.holds.front().volume;
  double growth = by_shape_ ? thresholds::kGrowthByShape : thresholds::kGrowth;
  if (is_single_truck_) growth = thresholds::kGrowthOfOneTruck;
  if (!is_single_truck_ && boxes < thresholds::kFewBoxesATruck * trucks)
    growth = thresholds::kGrowthOfSmallLoads;
  const double wanted = rollouts_ * growth;
  // If there is no time for another round after this one, this one takes what time there is.
  constexpr double kRoomForAnother = 2.5;
  const double affordable = rollouts_ * options_.longest_round * seconds_left / seconds_;
  return std::clamp(affordable < kRoomForAnother * wanted ? affordable : wanted, kFewestRollouts,
                    kMostRollouts);
}

Load ValueCorrection::load(std::size_t type, const std::vector<Lot>& offer, double rollouts) {
  GreedySettings greedy = (is_single_truck_ ? greedy_settings_for : greedy_settings_for_fleet)(
      context_->problem, context_->parameters, offer);
  if (rounds_ > 0) greedy = perturbed(greedy, context_->random);
  greedy.generation.most = std::min(greedy.generation.most, general_blocks_for(rollouts));
  greedy.may_prefer_light = is_single_truck_;
  // A box that is skipped adds a stop to a later truck, and each stop costs room between walls.
  greedy.may_skip = is_single_truck_ || !greedy.walls;
  if (by_whole_stops_) return by_whole_stops_->load(type, offer, values_, greedy, rollouts);
  if (!by_shape_) return beam_.load(type, offer, values_, greedy, rollouts);
  Load load = by_shape_->load(type, offer, values_, greedy, rollouts);
  // The last trucks must take all that is left, in whatever order the stops put it.
  const double waiting = volume_of(context_->problem, offer) / context_->problem.holds[type].volume;
  if (waiting > 2 && !load.blocks.empty()) return load;
  Load by_stop = beam_.load(type, offer, values_, greedy, rollouts);
  if (by_stop.volume >= load.volume) return by_stop;
  return load;
}

void ValueCorrection::correct_values(const Solution& solution) {
  const Problem& problem = context_->problem;
  const Shapes& shapes = context_->shapes();
  // A truck's roominess is its volume over that of its cargo. It is averaged by shape, not by kind:
  // the first stop's boxes always end in the last, emptiest truck, and must not gain for that.
  constexpr double kMostRoominess = 2;
  std::vector<double> roominess(shapes.first_kinds.size());
  std::vector<double> boxes(shapes.first_kinds.size());
  const auto note = [&](int kind, int count, double its) {
    roominess[shapes.of(kind)] += its * count;
    boxes[shapes.of(kind)] += count;
  };
  for (const Lot& lot : solution.left) note(lot.kind, lot.count, kMostRoominess);
  for (const Load& load : solution.loads) {
    const double its = std::min(kMostRoominess, problem.holds[load.type].volume / load.volume);
    for (const Step& step : load.steps) note(step.kind, step.count, its);
  }
  // With more shapes to choose from, it takes more to make the beam choose an awkward one.
  const double power = by_shape_ ? 3 : 2;
  for (std::size_t kind = 0; kind < values_.size(); ++kind) {
    const std::size_t shape = shapes.by_kind[kind];
    if (boxes[shape] == 0) continue;
    if (shapes.first_kinds[shape] != kind) {
      values_[kind] = values_[shapes.first_kinds[shape]];
      continue;
    }
    const double wanted = first_values_[kind] * std::pow(roominess[shape] / boxes[shape], power);
    values_[kind] += (wanted - values_[kind]) * context_->parameters.correction_rate *
                     (0.5 + context_->random.fraction() / 2);
  }
}

}  // namespace estiva::heuristics
