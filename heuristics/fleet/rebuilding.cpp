#include "heuristics/fleet/rebuilding.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "heuristics/fleet/construction.hpp"

namespace estiva::heuristics {
namespace {

constexpr double kBoxesInASmallLoad = 25;
constexpr double kFewestFinishes = 6;
constexpr double kMostFinishes = 1e7;

/// For each kind, the first that differs from it by its stop alone.
std::vector<std::size_t> shapes_of(const Problem& problem) {
  std::map<std::tuple<Cells, std::size_t, bool, bool, Weight, double, int, Window, const void*>,
           std::size_t>
      firsts;
  std::vector<std::size_t> shapes;
  shapes.reserve(problem.kinds.size());
  for (const Kind& kind : problem.kinds) {
    const std::tuple key(kind.poses.front().size, kind.poses.size(), kind.fragile, kind.stackable,
                         kind.weight, kind.max_load, kind.group, kind.window,
                         static_cast<const void*>(kind.trucks.get()));
    shapes.push_back(firsts.try_emplace(key, shapes.size()).first->second);
  }
  return shapes;
}

}  // namespace

Rebuilding::Rebuilding(Workshop& shop, std::vector<Lot> cargo)
    : shop_(&shop), cargo_(std::move(cargo)), beam_(shop), plain_values_(shop.volumes) {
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
  Solution solution{{}, cargo_};
  load_more_trucks(
      *shop_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, 0); },
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, finishes); });
  seconds_ = std::chrono::duration<double>(Clock::now() - begun).count();
  finishes_ = finishes;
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
  const double wanted = *finishes_ * (has_small_loads ? 1.03 : 3);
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
  return beam_.load(type, offer, values_, taste, finishes);
}

void Rebuilding::shift_values(const Solution& solution) {
  const Problem& problem = shop_->problem;
  if (shapes_.empty()) shapes_ = shapes_of(problem);
  // For each shape, the mean over its boxes of how many times over their truck could hold its
  // cargo. Were stops told apart, the first would gain for being last aboard, and jump the queue.
  constexpr double kMostRoominess = 2;
  std::vector<double> roominess(values_.size());
  std::vector<double> boxes(values_.size());
  const auto note = [&](int kind, int count, double its) {
    roominess[shapes_[static_cast<std::size_t>(kind)]] += its * count;
    boxes[shapes_[static_cast<std::size_t>(kind)]] += count;
  };
  for (const Lot& lot : solution.left) note(lot.kind, lot.count, kMostRoominess);
  for (const Load& load : solution.loads) {
    const double its = std::min(kMostRoominess, problem.holds[load.type].volume / load.volume);
    for (const Step& step : load.steps) note(step.kind, step.count, its);
  }
  for (std::size_t kind = 0; kind < values_.size(); ++kind) {
    const std::size_t shape = shapes_[kind];
    if (boxes[shape] == 0) continue;
    if (shape != kind) {
      values_[kind] = values_[shape];
      continue;
    }
    const double wanted = plain_values_[kind] * std::pow(roominess[kind] / boxes[kind], 2);
    values_[kind] += (wanted - values_[kind]) * shop_->parameters.value_shift *
                     (0.5 + shop_->random.fraction() / 2);
  }
}

}  // namespace estiva::heuristics
