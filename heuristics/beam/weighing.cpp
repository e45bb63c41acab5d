// How the packer steers weak and heavy boxes to where they do least harm.
// Ablation: 12 loads with borne weight or axles are 6.9 points less full without the charge for
// weak tops, and 1.2 without the limit on height that they waste.
#include <algorithm>
#include <cmath>

#include "heuristics/beam/block_packer.hpp"

namespace estiva::heuristics {

bool BlockPacker::weigh(Candidate& candidate) {
  const BlockTable::Details& details = table_->details(candidate.general);
  const Cells& size = details.general.size;
  double share = 1;
  if (problem_->has_max_load) {
    candidate.strength = strength_of(candidate);
    if (candidate.strength < 0) return false;
    // Above a weak top, the room that even light cargo would be too heavy to fill is wasted.
    const double light = density_ / 2;
    const double above = hold_->size[kZ] - candidate.low[kZ] - size[kZ];
    if (candidate.strength < above * light) {
      const double wasted = above - candidate.strength / light;
      if (wasted > greedy_.most_wasted_height * hold_->size[kZ]) return false;
      share = 1 - wasted / (size[kZ] + above);
      share *= share * share * share;
    }
  }
  if (const auto [at_front, at_door] = greedy_.density_aversion;
      at_front + at_door > 0 && density_ > 0) {
    const double along = (candidate.low[kX] + 0.5 * size[kX]) / hold_->size[kX];
    const double density = details.weight.approximate() / details.general.volume / density_;
    share /= std::pow(1 + density, at_front + (at_door - at_front) * along);
  }
  candidate.score *= static_cast<float>(share);
  return candidate.score > threshold_;
}

double BlockPacker::strength_of(const Candidate& candidate) const {
  const GeneralBlock& general = table_->details(candidate.general).general;
  if (candidate.low[kZ] == 0) return general.pressure.strength;
  const Region region = Block{0, candidate.low, general.size}.region();
  double weakest = Pressure{}.strength;
  Area hanging = shared_floor(region, region);
  for (const std::uint32_t i : footing_) {
    if (shared_floor(region, load_.placed.region(i)) == 0) continue;
    weakest = std::min(weakest, load_.strengths[i]);
    hanging -= shared_floor(region, roof_of(i));
  }
  // What a kept box can still bear is left to the load state.
  for (const std::uint32_t i : kept_footing_) hanging -= shared_floor(region, aboard_.region(i));
  // At worst all the overhang is its smallest box's, which then presses harder where it rests.
  return general.pressure.strength_on(
      weakest, 1 - static_cast<double>(hanging) / static_cast<double>(general.least_base));
}

}  // namespace estiva::heuristics
