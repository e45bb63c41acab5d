// How a stowage keeps to `max_load` and the axles, and steers heavy boxes to where they do least
// harm.
#include <algorithm>
#include <cmath>

#include "heuristics/beam/stowage.hpp"

namespace estiva::heuristics {

bool Stowage::weigh(Put& put) {
  const Catalogue::Details& details = catalogue_->details(put.bundle);
  const Cells& size = details.bundle.size;
  double share = 1;
  if (problem_->has_max_load) {
    put.strength = strength_of(put);
    if (put.strength < 0) return false;
    // A weak top wastes the room above it that even light cargo would weigh too much to fill.
    const double light = density_ / 2;
    const double above = hold_.size[kZ] - put.low[kZ] - size[kZ];
    if (put.strength < above * light) {
      const double wasted = above - put.strength / light;
      if (wasted > taste_.most_wasted_height * hold_.size[kZ]) return false;
      share = 1 - wasted / (size[kZ] + above);
      share *= share * share * share;
    }
  }
  if (const auto [at_front, at_door] = taste_.density_aversion;
      at_front + at_door > 0 && density_ > 0) {
    const double along = (put.low[kX] + 0.5 * size[kX]) / hold_.size[kX];
    const double density = details.weight.approximate() / details.bundle.volume / density_;
    share /= std::pow(1 + density, at_front + (at_door - at_front) * along);
  }
  put.score *= static_cast<float>(share);
  if (put.score <= threshold_) return false;
  if (!hold_.axles) return true;
  trial_balance_ = cargo_.balance;
  add_to(trial_balance_, put);
  const bool is_balanced = trial_balance_.suits(hold_, problem_->cell);
  was_held_back_ |= !is_balanced;
  return is_balanced;
}

double Stowage::strength_of(const Put& put) const {
  const Bundle& bundle = catalogue_->details(put.bundle).bundle;
  if (put.low[kZ] == 0) return bundle.pressure.strength;
  const Region region = Block{0, put.low, bundle.size}.region();
  double weakest = Pressure{}.strength;
  Area hanging = shared_floor(region, region);
  for (const std::uint32_t i : footing_) {
    if (shared_floor(region, cargo_.placed.region(i)) == 0) continue;
    weakest = std::min(weakest, cargo_.strengths[i]);
    hanging -= shared_floor(region, roof_of(i));
  }
  // All that hangs over may be of its smallest box, which then presses harder where it rests.
  return bundle.pressure.strength_on(
      weakest, 1 - static_cast<double>(hanging) / static_cast<double>(bundle.least_base));
}

void Stowage::add_to(Balance& balance, const Put& put) const {
  for (Block block : catalogue_->details(put.bundle).bundle.blocks) {
    block.low[kX] += put.low[kX];
    balance.add(problem_->kind(block.kind), block);
  }
}

}  // namespace estiva::heuristics
