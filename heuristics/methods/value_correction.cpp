#include "heuristics/methods/value_correction.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "heuristics/fleet/construction.hpp"

namespace estiva::heuristics {
namespace {

constexpr double kBoxesInASmallLoad = 25;
constexpr double kFewestRollouts = 6;
constexpr double kMostRollouts = 1e7;

}  // namespace

ValueCorrection::ValueCorrection(SearchContext& context, std::vector<Lot> cargo, Way way)
    : context_(&context), cargo_(std::move(cargo)), beam_(context), plain_values_(context.volumes) {
  if (way == Way::by_shape) by_shape_ = std::make_unique<ShapeLoader>(context);
  const Mix stock = spare_stock(context.problem, {});
  is_single_truck_ = std::reduce(stock.begin(), stock.end()) == 1;
  if (!is_single_truck_) {
    // Small boxes are easy to place later, and large ones are not.
    for (double& value : plain_values_)
      value *= std::pow(value / context.problem.holds.front().volume, context.parameters.size_bias);
  }
  values_ = plain_values_;
}

Solution ValueCorrection::next_round() {
  const double rollouts = next_effort();
  const Clock::time_point begun = Clock::now();
  const std::int64_t work_before = context_->budget.work();
  Solution solution{{}, cargo_};
  load_more_trucks(
      *context_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, 0); },
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, rollouts); },
      by_shape_ ? context_->parameters.shape_window : kOfferedHolds);
  seconds_ = std::chrono::duration<double>(Clock::now() - begun).count();
  rollouts_ = rollouts;
  ++rounds_;
  work_ += context_->budget.work() - work_before + 1;
  note_record(solution);
  if (!is_single_truck_) correct_values(solution);
  return solution;
}

double ValueCorrection::next_effort() const {
  // Over thousands of cartons a greedy load is uneven, so given time they start with a beam.
  constexpr int kManyBoxes = 10'000;
  constexpr double kAmpleSecondsABox = 1e-4;
  const int boxes = count_of(cargo_);
  if (!rollouts_ &&
      (boxes < kManyBoxes || context_->budget.seconds_left() < kAmpleSecondsABox * boxes))
    return 0;
  if (!rollouts_ || *rollouts_ == 0) return kFewestRollouts;
  // A fleet of small loads gains more from many rounds of values than from a wide beam.
  const double trucks =
      volume_of(context_->problem, cargo_) / context_->problem.holds.front().volume;
  const bool has_small_loads = !is_single_truck_ && boxes < kBoxesInASmallLoad * trucks;
  // Loading by shape needs a few rounds before its values settle.
  const double growth = by_shape_ ? 1.5 : 3;
  const double wanted = *rollouts_ * (has_small_loads ? 1.03 : growth);
  // A round that is cut short is lost, so the last one takes what time there is.
  const double affordable = *rollouts_ * round_share_ * context_->budget.seconds_left() / seconds_;
  return std::clamp(affordable < 2.5 * wanted ? affordable : wanted, kFewestRollouts,
                    kMostRollouts);
}

Load ValueCorrection::load(std::size_t type, const std::vector<Lot>& offer, double rollouts) {
  GreedySettings greedy = greedy_settings_for(context_->problem, context_->parameters, offer);
  if (rollouts_) greedy = perturbed(greedy, context_->random);
  // Making general blocks would take most of a narrow beam's time, so it gets fewer.
  const auto general_blocks = static_cast<std::size_t>(700 * std::sqrt(1 + rollouts / 20));
  greedy.generation.most = std::min(greedy.generation.most, general_blocks);
  greedy.may_prefer_light = is_single_truck_;
  if (!by_shape_) return beam_.load(type, offer, values_, greedy, rollouts);
  Load load = by_shape_->load(type, offer, values_, greedy, rollouts);
  // The last trucks must take all that is left, in whatever order the stops put it.
  const double waiting = volume_of(context_->problem, offer) / context_->problem.holds[type].volume;
  if (waiting > 2 && !load.blocks.empty()) return load;
  Load by_stop = beam_.load(type, offer, values_, greedy, rollouts);
  if (by_stop.volume >= load.volume) return by_stop;
  return load;
}

void ValueCorrection::note_record(const Solution& solution) {
  if (solution.loads.empty()) return;
  const Problem& problem = context_->problem;
  const Load& emptiest = *std::ranges::min_element(solution.loads, {}, &Load::volume);
  double freight = problem.trucks[emptiest.type].cost.approximate() *
                   (emptiest.volume / problem.holds[emptiest.type].volume - 1);
  for (const Load& load : solution.loads) freight += problem.trucks[load.type].cost.approximate();
  record_ = std::min(record_, {volume_of(problem, solution.left), freight});
}

void ValueCorrection::correct_values(const Solution& solution) {
  const Problem& problem = context_->problem;
  const Shapes& shapes = shapes_ ? *shapes_ : shapes_.emplace(problem);
  // For each shape, the mean over its boxes of how many times over their truck could hold its
  // cargo. Were stops told apart, the first would gain for being last aboard, and jump the queue.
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
    const double wanted = plain_values_[kind] * std::pow(roominess[shape] / boxes[shape], power);
    values_[kind] += (wanted - values_[kind]) * context_->parameters.correction_rate *
                     (0.5 + context_->random.fraction() / 2);
  }
}

}  // namespace estiva::heuristics
