// How the packer keeps its load state in step with its general blocks, and asks it about a place.
#include <algorithm>

#include "heuristics/beam/block_packer.hpp"

namespace estiva::heuristics {
namespace {

Block moved(Block block, const Cells& by) {
  for (const std::size_t axis : kAxes) block.low[axis] += by[axis];
  return block;
}

}  // namespace

bool BlockPacker::is_admitted(const Candidate& candidate) {
  const auto& blocks = table_->details(candidate.general).general.blocks;
  const std::size_t before = state_.blocks().size();
  const Leniency leniency = leniency_for(candidate);
  const bool is_admitted =
      std::all_of(blocks.begin(), blocks.end() - 1,
                  [&](const Block& block) {
                    return state_.try_place(moved(block, candidate.low), leniency);
                  }) &&
      state_.admits(moved(blocks.back(), candidate.low), leniency);
  if (blocks.size() > 1) state_.truncate(before);
  was_held_back_ |= !is_admitted && hold_->axles;
  return is_admitted;
}

void BlockPacker::record(std::size_t general, const Cells& low) {
  for (const Block& block : table_->details(general).general.blocks)
    state_.put_back(moved(block, low));
  block_counts_.push_back(state_.blocks().size());
}

void BlockPacker::record_instead(const Columns& placed) {
  const Columns& present = load_.placed;
  const auto is_same = [&](std::size_t i) {
    return present.tag(i) == placed.tag(i) && present.region(i).low == placed.region(i).low;
  };
  std::size_t same = 0;
  while (same < std::min(present.size(), placed.size()) && is_same(same)) ++same;
  block_counts_.resize(same + 1);
  state_.truncate(block_counts_.back());
  for (std::size_t i = same; i < placed.size(); ++i)
    record(static_cast<std::size_t>(placed.tag(i)), placed.region(i).low);
}

}  // namespace estiva::heuristics
