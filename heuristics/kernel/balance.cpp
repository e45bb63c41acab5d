#include "heuristics/kernel/balance.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace estiva::heuristics {

void Balance::clear() {
  stops_.clear();
  first_ = INT32_MAX;
  last_ = 0;
}

void Balance::add(const Kind& kind, const Block& block) {
  const Region region = block.region();
  first_ = std::min(first_, region.low[kX]);
  last_ = std::max(last_, region.high[kX]);
  auto stop = std::ranges::lower_bound(stops_, kind.stop, std::greater{}, &Stop::stop);
  if (stop == stops_.end() || stop->stop != kind.stop) stop = stops_.insert(stop, {kind.stop});
  const double weight = kind.weight.approximate() * block.count();
  stop->weight += weight;
  stop->moment += weight * (region.low[kX] + 0.5 * region.extent(kX));
}

std::optional<Balance::Shifts> Balance::shifts(const Hold& hold, Length cell, double slack) const {
  if (stops_.empty() || !hold.axles) return Shifts{};
  const auto& [front, rear] = *hold.axles;
  const double span = static_cast<double>(rear.x - front.x) * (1 + slack);
  auto least = static_cast<double>(-first_ * cell);
  auto most = static_cast<double>((hold.size[kX] - last_) * cell);
  double weight = 0;
  double moment = 0;
  for (const Stop& stop : stops_) {
    weight += stop.weight;
    moment += stop.moment * static_cast<double>(cell);
    if (weight == 0) continue;
    least = std::max(
        least, static_cast<double>(rear.x) - (moment + front.most.approximate() * span) / weight);
    most = std::min(
        most, static_cast<double>(front.x) - (moment - rear.most.approximate() * span) / weight);
  }
  if (std::ceil(least) > std::floor(most)) return std::nullopt;
  return Shifts{std::llround(std::ceil(least)), std::llround(std::floor(most))};
}

}  // namespace estiva::heuristics
