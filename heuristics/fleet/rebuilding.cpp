#include "heuristics/fleet/rebuilding.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "heuristics/fleet/construction.hpp"

namespace estiva::heuristics {
namespace {

constexpr double kBoxesInASmallLoad = 25;
constexpr double kFewestFinishes = 6;
constexpr double kMostFinishes = 1e7;

}  // namespace

Rebuilding::Rebuilding(Workshop& shop, std::vector<Lot> cargo, Way way)
    : shop_(&shop), cargo_(std::move(cargo)), beam_(shop), plain_values_(shop.volumes) {
  if (way == Way::by_shape) by_shape_ = std::make_unique<ShapeLoader>(shop);
  const Mix stock = spare_stock(shop.problem, {});
  is_single_truck_ = std::reduce(stock.begin(), stock.end()) == 1;
  if (!is_single_truck_) {
    // Small boxes are easy to place later, and large ones are not.
    for (double& value : plain_values_)
      value *= std::pow(value / shop.problem.holds.front().volume, shop.parameters.size_bias);
  }
  values_ = plain_values_;
}

Solution Rebuilding::next_round() {
  const double finishes = next_effort();
  const Clock::time_point begun = Clock::now();
  const std::int64_t work_before = shop_->budget.work();
  Solution solution{{}, cargo_};
  load_more_trucks(
      *shop_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, 0); },
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, finishes); },
      by_shape_ ? shop_->parameters.shape_window : kOfferedHolds);
  seconds_ = std::chrono::duration<double>(Clock::now() - begun).count();
  finishes_ = finishes;
  ++rounds_;
  work_ += shop_->budget.work() - work_before + 1;
  note_record(solution);
  if (!is_single_truck_) shift_values(solution);
  return solution;
}

double Rebuilding::next_effort() const {
  // Over thousands of cartons a greedy load is uneven, so given time they start with a beam.
  constexpr int kManyBoxes = 10'000;
  constexpr double kAmpleSecondsABox = 1e-4;
  const int boxes = count_of(cargo_);
  if (!finishes_ &&
      (boxes < kManyBoxes || shop_->budget.seconds_left() < kAmpleSecondsABox * boxes))
    return 0;
  if (!finishes_ || *finishes_ == 0) return kFewestFinishes;
  // A fleet of small loads gains more from many rounds of values than from a wide beam.
  const double trucks = volume_of(shop_->problem, cargo_) / shop_->problem.holds.front().volume;
  const bool has_small_loads = !is_single_truck_ && boxes < kBoxesInASmallLoad * trucks;
  // Loading by shape needs a few rounds before its values settle.
  const double growth = by_shape_ ? 1.5 : 3;
  const double wanted = *finishes_ * (has_small_loads ? 1.03 : growth);
  // A round that is cut short is lost, so the last one takes what time there is.
  const double affordable = *finishes_ * round_share_ * shop_->budget.seconds_left() / seconds_;
  return std::clamp(affordable < 2.5 * wanted ? affordable : wanted, kFewestFinishes,
                    kMostFinishes);
}

Load Rebuilding::load(std::size_t type, const std::vector<Lot>& offer, double finishes) {
  Taste taste = usual_taste(shop_->problem, shop_->parameters, offer);
  if (finishes_) taste = varied(taste, shop_->random);
  // Making bundles would take most of a narrow beam's time, so it gets fewer.
  const auto bundles = static_cast<std::size_t>(700 * std::sqrt(1 + finishes / 20));
  taste.bundling.most = std::min(taste.bundling.most, bundles);
  taste.may_skim = is_single_truck_;
  if (!by_shape_) return beam_.load(type, offer, values_, taste, finishes);
  Load load = by_shape_->load(type, offer, values_, taste, finishes);
  // The last trucks must take all that is left, in whatever order the stops put it.
  const double waiting = volume_of(shop_->problem, offer) / shop_->problem.holds[type].volume;
  if (waiting > 2 && !load.blocks.empty()) return load;
  Load by_stop = beam_.load(type, offer, values_, taste, finishes);
  if (by_stop.volume >= load.volume) return by_stop;
  return load;
}

void Rebuilding::note_record(const Solution& solution) {
  if (solution.loads.empty()) return;
  const Problem& problem = shop_->problem;
  const Load& emptiest = *std::ranges::min_element(solution.loads, {}, &Load::volume);
  double freight = problem.trucks[emptiest.type].cost.approximate() *
                   (emptiest.volume / problem.holds[emptiest.type].volume - 1);
  for (const Load& load : solution.loads) freight += problem.trucks[load.type].cost.approximate();
  record_ = std::min(record_, {volume_of(problem, solution.left), freight});
}

void Rebuilding::shift_values(const Solution& solution) {
  const Problem& problem = shop_->problem;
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
    values_[kind] += (wanted - values_[kind]) * shop_->parameters.value_shift *
                     (0.5 + shop_->random.fraction() / 2);
  }
}

}  // namespace estiva::heuristics
