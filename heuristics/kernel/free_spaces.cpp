#include "heuristics/kernel/free_spaces.hpp"

#include <bit>
#include <ranges>

namespace estiva::heuristics {
namespace {

/// Leaves room to add two tags.
constexpr int kTagBits = 29;

bool contains(const Region& outer, const Region& inner) {
  Cell signs = 0;
  for (const std::size_t axis : kAxes) {
    signs |= (inner.low[axis] - outer.low[axis]) | (outer.high[axis] - inner.high[axis]);
  }
  return signs >= 0;
}

Area floor_of(const Region& region) {
  return Area{region.extent(kX)} * region.extent(kY);
}

}  // namespace

void FreeSpaces::reset(const Cells& hold, const Cells& least) {
  const Region whole{{}, hold};
  const auto bits = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(floor_of(whole))));
  area_shift_ = std::max(0, bits - kTagBits);
  least_ = least;
  spaces_.truncate(0);
  spaces_.push_back(whole, tag_for(floor_of(whole)));
}

void FreeSpaces::occupy(const Region& block) {
  const std::span<const std::uint32_t> met = hits_.of(scans_->meeting, spaces_, block);
  // From the back, so that a removal moves no space that is still to be seen.
  for (auto hit = met.rbegin(); hit != met.rend(); ++hit) {
    const Region space = spaces_.region(*hit);
    const Cells shared{shared_cells(space, block, kX), shared_cells(space, block, kY),
                       shared_cells(space, block, kZ)};
    const int flush = (shared[kX] == 0 ? 1 : 0) + (shared[kY] == 0 ? 1 : 0) + (shared[kZ] == 0 ? 1 : 0);
    if (flush == 0) {
      split(space, spaces_.tag(*hit), block);
      spaces_.remove(*hit);
    } else if (flush == 1) {
      const std::size_t axis = (shared[kY] == 0 ? kY : 0) + (shared[kZ] == 0 ? kZ : 0);
      const bool after = space.low[axis] == block.high[axis];
      sides_[2 * axis + (after ? 1 : 0)].neighbours.push_back(space);
      if (after && axis == kZ) {
        const Cell gained = tag_for(Area{shared[kX]} * shared[kY]);
        spaces_.set_tag(*hit, std::min(spaces_.tag(*hit) + gained, tag_for(floor_of(space))));
      }
    }
  }
  for (Side& side : sides_) keep_maximal(side);
}

void FreeSpaces::split(const Region& space, Cell tag, const Region& block) {
#pragma GCC unroll 3
  for (const std::size_t axis : kAxes) {
    if (block.low[axis] - space.low[axis] >= least_[axis]) {
      Region before = space;
      before.high[axis] = block.low[axis];
      sides_[2 * axis].pieces.push_back({before, tag});
    }
    if (space.high[axis] - block.high[axis] >= least_[axis]) {
      Region after = space;
      after.low[axis] = block.high[axis];
      // The floor of a piece above the block was inside the space, where only the block is.
      const Cell support =
          axis == kZ
              ? tag_for(Area{shared_cells(space, block, kX)} * shared_cells(space, block, kY))
              : tag;
      sides_[2 * axis + 1].pieces.push_back({after, support});
    }
  }
}

void FreeSpaces::keep_maximal(Side& side) {
  // No two pieces are equal, since the spaces that they came from were maximal.
  for (const Piece& piece : side.pieces) {
    int containers = 0;
    for (const Piece& other : side.pieces) containers += contains(other.region, piece.region) ? 1 : 0;
    for (const Region& other : side.neighbours) containers += contains(other, piece.region) ? 1 : 0;
    if (containers > 1) continue;
    spaces_.push_back(piece.region, std::min(piece.tag, tag_for(floor_of(piece.region))));
  }
  side.pieces.clear();
  side.neighbours.clear();
}

}  // namespace estiva::heuristics
