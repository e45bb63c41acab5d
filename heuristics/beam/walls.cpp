// How the packer builds wall by wall where hazards are avoided. These steer it, spare it places
// that the load state would refuse, and say which refusals it may overlook.
// Ablation: without the charges for lanes and deep blocks, 12 of 72 runs on dock loads keep a
// hazard, for 8.
#include "heuristics/beam/block_packer.hpp"

namespace estiva::heuristics {

void BlockPacker::close_what_is_out_of_reach(const Region& placed) {
  if (placed.low[kX] > 0) {
    Region ahead = placed;
    ahead.low[kX] = 0;
    spaces_.occupy(ahead);
  }
  if (const Cell end = placed.high[kX] - problem_->reach - table_->longest(); end > 0)
    spaces_.occupy({{0, placed.low[kY], 0}, {end, placed.high[kY], hold_->size[kZ]}});
}

/// Lists the blocks that could put a place in the space out of reach, and finds the wall's end.
void BlockPacker::look_towards_the_door(const AnchoredSpace& anchored) {
  constexpr double kWallFill = 0.85;
  const Cell from = anchored.supported.low[kX];
  double volume = load_.stop_volume;
  const auto look_at = [&](const Columns& blocks) {
    for (const std::uint32_t i :
         hits_.of(scans_->meeting, blocks, Region{{from, 0, 0}, hold_->size})) {
      if (blocks.tag(i) == kObstacle) continue;
      const Region other = blocks.region(i);
      volume += static_cast<double>(other.high[kX] - std::max(from, other.low[kX])) *
                other.extent(kY) * other.extent(kZ);
      if (other.high[kX] - anchored.space.low[kX] > problem_->reach &&
          shared_cells(other, anchored.space, kY) > 0)
        protruding_.push_back(other);
    }
  };
  look_at(load_.placed);
  if (aboard_.size() > 0) look_at(aboard_);
  wall_end_ = from + volume / (kWallFill * hold_->size[kY] * hold_->size[kZ]);
}

/// The least x from `low` on at which the block is within reach, over the blocks in line with it.
Cell BlockPacker::first_within_reach(const GeneralBlock& general, const Cells& low) const {
  const Cell allowed = problem_->reach + general.blocks.front().size[kX];
  Cell first = low[kX];
  for (const Region& other : protruding_) {
    if (other.low[kY] < low[kY] + general.size[kY] && other.high[kY] > low[kY])
      first = std::max(first, other.high[kX] - allowed);
  }
  return first;
}

/// A factor for the candidate's score, of at most 1.
float BlockPacker::fit_to_wall(const Candidate& candidate, const WallSettings& walls) const {
  constexpr double kComesLast = 0.05;
  const BlockTable::Details& details = table_->details(candidate.general);
  const Cells& size = details.general.size;
  const Block& first = details.general.blocks.front();
  const double past = candidate.low[kX] + size[kX] - wall_end_;
  double factor = past <= 0 ? 1 : std::exp(-walls.lane_cost * past / hold_->size[kY]);
  if (size[kX] - first.size[kX] > walls.depth * greedy_.generation.most_depth) factor *= kComesLast;
  return static_cast<float>(factor);
}

Leniency BlockPacker::leniency_for(const Candidate& candidate) const {
  const GeneralBlock& general = table_->details(candidate.general).general;
  const double neighbour = static_cast<double>(general.size[kX]) *
                           (hold_->size[kY] - general.size[kY]) *
                           std::max(1, candidate.low[kZ] + general.size[kZ] - problem_->drop);
  return {load_.stop_volume - general.volume > greedy_.spare_for_open_sides * neighbour,
          greedy_.defers_balance};
}

}  // namespace estiva::heuristics
