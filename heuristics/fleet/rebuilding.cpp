#include "heuristics/fleet/rebuilding.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "heuristics/fleet/construction.hpp"

namespace estiva::heuristics {
namespace {

/// Caps the beam's memory.
constexpr double kMostWidth = 400;
constexpr double kBoxesInASmallLoad = 25;
/// Making bundles would take most of a narrow beam's time, so it gets this many for each of width.
constexpr std::size_t kBundlesAWidth = 700;

}  // namespace

Rebuilding::Rebuilding(Workshop& shop, std::vector<Lot> cargo)
    : shop_(&shop),
      cargo_(std::move(cargo)),
      beam_(shop.problem, shop.scans, shop.budget),
      plain_values_(shop.volumes) {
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
  const std::size_t width = next_width();
  const Clock::time_point begun = Clock::now();
  Solution solution{{}, cargo_};
  load_more_trucks(
      *shop_, solution,
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, 1); },
      [&](std::size_t type, const std::vector<Lot>& offer) { return load(type, offer, width); });
  last_seconds_ = std::chrono::duration<double>(Clock::now() - begun).count();
  last_width_ = width;
  ++rounds_;
  if (!is_single_truck_) shift_values(solution);
  return solution;
}

/// Near a deadline, the last round is made as wide as there is time for.
std::size_t Rebuilding::next_width() {
  if (rounds_ == 0) return 1;
  // A fleet of small loads gains more from many rounds of values than from a wide beam.
  const double trucks = volume_of(shop_->problem, cargo_) / shop_->problem.holds.front().volume;
  const bool has_small_loads = !is_single_truck_ && count_of(cargo_) < kBoxesInASmallLoad * trucks;
  breadth_ = std::min(kMostWidth, breadth_ * (has_small_loads ? 1.01 : 1.7));
  if (last_width_ > 2) {
    const double affordable =
        static_cast<double>(last_width_) *
        std::sqrt(std::max(0.0, shop_->budget.seconds_left()) * 0.85 / last_seconds_);
    if (affordable < 1.7 * breadth_) breadth_ = std::clamp(affordable, 1.0, kMostWidth);
  }
  return static_cast<std::size_t>(breadth_);
}

Load Rebuilding::load(std::size_t type, const std::vector<Lot>& offer, std::size_t width) {
  Taste taste = usual_taste(shop_->problem, shop_->parameters, offer);
  if (rounds_ > 0) taste = varied(taste, shop_->random);
  taste.bundling.most = std::min(taste.bundling.most, kBundlesAWidth * width);
  beam_.start(type, offer, values_, taste);
  beam_.search(width);
  return beam_.best();
}

void Rebuilding::shift_values(const Solution& solution) {
  const Problem& problem = shop_->problem;
  // For each kind, the mean over its boxes of how many times over their truck could hold its cargo.
  constexpr double kMostRoominess = 2;
  std::vector<double> roominess(values_.size());
  for (const Lot& lot : solution.left)
    roominess[static_cast<std::size_t>(lot.kind)] += kMostRoominess * lot.count;
  for (const Load& load : solution.loads) {
    const double its = std::min(kMostRoominess, problem.holds[load.type].volume / load.volume);
    for (const Step& step : load.steps)
      roominess[static_cast<std::size_t>(step.kind)] += its * step.count;
  }
  for (const Lot& lot : cargo_) {
    const auto kind = static_cast<std::size_t>(lot.kind);
    const double mean = roominess[kind] / lot.count;
    const double wanted = plain_values_[kind] * mean;
    values_[kind] += (wanted - values_[kind]) * shop_->parameters.value_shift *
                     (0.5 + shop_->random.fraction() / 2);
  }
}

}  // namespace estiva::heuristics
