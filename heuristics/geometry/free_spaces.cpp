#include "heuristics/geometry/free_spaces.hpp"

#include <bit>

namespace estiva::heuristics {
namespace {

/// Tags take no more bits than this, so that the sum of two cannot overflow.
constexpr int kTagBits = 29;
constexpr Cell kLargestTag = Cell{1} << kTagBits;

Area floor_of(const Region& region) {
  return Area{region.extent(kX)} * region.extent(kY);
}

}  // namespace

void FreeSpaces::reset(const Cells& hold, const Cells& least) {
  const Region whole{{}, hold};
  const auto bits = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(floor_of(whole))));
  area_shift_ = std::max(0, bits - kTagBits);
  least_ = least;
  spaces_.set_size(0);
  spaces_.push_back(whole, tag_for(floor_of(whole)));
}

void FreeSpaces::reopen() {
  for (std::size_t i = 0; i < spaces_.size(); ++i)
    spaces_.set_tag(i, spaces_.tag(i) == kClosed ? kLargestTag : spaces_.tag(i));
}

// Which spaces a block cuts is hard for the processor to predict, so this avoids branching on it.
void FreeSpaces::occupy(const Region& block) {
  const std::span<const std::uint32_t> met = hits_.of(scans_->meeting, spaces_, block);
  if (cut_.size() < met.size()) {
    cut_.resize(2 * met.size());
    touched_.resize(2 * met.size());
  }
  std::size_t cut = 0;
  std::size_t touched = 0;
  for (const std::uint32_t i : met) {
    const Region space = spaces_.region(i);
    const Cell in_x = shared_cells(space, block, kX);
    const Cell in_y = shared_cells(space, block, kY);
    const bool is_cut = std::min({in_x, in_y, shared_cells(space, block, kZ)}) > 0;
    cut_[cut] = touched_[touched] = i;
    cut += is_cut ? 1 : 0;
    touched += is_cut ? 0 : 1;
    const Area new_floor = space.low[kZ] == block.high[kZ] ? Area{in_x} * in_y : 0;
    spaces_.set_tag(i, std::min(spaces_.tag(i) + tag_for(new_floor) +
                                    (spaces_.tag(i) == kClosed && new_floor > 0 ? 1 : 0),
                                kLargestTag));
    spaces_.set_note(i, new_floor > 0 ? 0 : spaces_.note(i));
  }

  pieces_.set_size(0);
  pieces_.reserve(6 * cut + 1);
  for (std::size_t i = 0; i < cut; ++i) split(spaces_.region(cut_[i]), spaces_.tag(cut_[i]), block);
  // Only a space that touches the block can contain a piece.
  const std::span<const std::uint32_t> remaining =
      hits_.of(scans_->maximal, pieces_, spaces_, std::span(touched_).first(touched));

  // Pieces take the places of the cut spaces. The spare places go from the back, so that no
  // removal moves another.
  const std::size_t replaced = std::min(cut, remaining.size());
  spaces_.reserve(spaces_.size() + remaining.size());
  const std::size_t end = spaces_.size() - replaced;
  for (std::size_t i = 0; i < remaining.size(); ++i) {
    const Region piece = pieces_.region(remaining[i]);
    spaces_.set(i < cut ? cut_[i] : end + i, piece,
                std::min(pieces_.tag(remaining[i]), tag_for(floor_of(piece))));
  }
  spaces_.set_size(end + remaining.size());
  for (; cut > replaced; --cut) spaces_.remove(cut_[cut - 1]);
}

void FreeSpaces::split(const Region& space, Cell tag, const Region& block) {
  // The piece above the block can stand on nothing but the block's own top.
  const Cell top = tag_for(Area{shared_cells(space, block, kX)} * shared_cells(space, block, kY));
  std::size_t count = pieces_.size();
  for (const std::size_t axis : kAxes) {
    Region before = space;
    before.high[axis] = block.low[axis];
    pieces_.set(count, before, tag);
    count += before.extent(axis) >= least_[axis] ? 1U : 0U;
    Region after = space;
    after.low[axis] = block.high[axis];
    pieces_.set(count, after, axis == kZ ? top : tag);
    count += after.extent(axis) >= least_[axis] ? 1U : 0U;
  }
  pieces_.set_size(count);
}

}  // namespace estiva::heuristics
