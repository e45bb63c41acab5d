// How the packer builds wall by wall where hazards are avoided. These only spare it places that the
// load state would refuse, and say which refusals it may overlook.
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

Leniency BlockPacker::leniency_for(const Candidate& candidate) const {
  const GeneralBlock& general = table_->details(candidate.general).general;
  const double neighbour = static_cast<double>(general.size[kX]) *
                           (hold_->size[kY] - general.size[kY]) *
                           std::max(1, candidate.low[kZ] + general.size[kZ] - problem_->drop);
  return {load_.stop_volume - general.volume > greedy_.spare_for_open_sides * neighbour,
          greedy_.defers_balance};
}

}  // namespace estiva::heuristics
