// How the packer keeps the boxes of a kind together.
#include "heuristics/beam/block_packer.hpp"

namespace estiva::heuristics {

void BlockPacker::list_nearby_blocks(const Region& space) {
  nearby_.clear();
  for (const std::uint32_t i : hits_.of(scans_->meeting, load_.placed, space)) {
    for (const Block& block :
         blocks().subspan(block_counts_[i], block_counts_[i + 1] - block_counts_[i]))
      nearby_.emplace_back(block.kind, block.region());
  }
}

/// A factor for the candidate's score, of at most 1.
float BlockPacker::cohesion_of(const Candidate& candidate) const {
  const BlockTable::Details& details = table_->details(candidate.general);
  const Region region = Block{0, candidate.low, details.general.size}.region();
  double factor = 1;
  for (const Lot& need : details.needs) {
    const auto lot = static_cast<std::size_t>(need.kind);
    const Lot& offered = table_->offer()[lot];
    if (load_.left[lot] == offered.count) {
      factor /= greedy_.cohesion;
    } else if (std::ranges::none_of(nearby_, [&](const auto& it) {
                 return it.first == offered.kind && share_a_face(it.second, region);
               })) {
      factor /= greedy_.cohesion * greedy_.cohesion;
    }
  }
  return static_cast<float>(factor);
}

}  // namespace estiva::heuristics
