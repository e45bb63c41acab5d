#include "heuristics/rules/placed_blocks.hpp"

#include <algorithm>
#include <cassert>

namespace estiva::heuristics {

void PlacedBlocks::truncate(std::size_t count) {
  assert(count <= blocks_.size());
  if (count >= walled_off_) {
    regions_.set_size(regions_.size() - (blocks_.size() - count));
  } else {
    walled_off_ = 0;
    regions_.set_size(0);
    for (std::size_t i = 0; i < count; ++i) index(blocks_[i].region(), kind_of(blocks_[i]).rank, i);
  }
  blocks_.resize(count);
}

void PlacedBlocks::wall_off(Cell x) {
  if (blocks_.empty()) return;
  // The wall stands for the block that comes off first, since that is the one that LIFO protects.
  std::size_t first_off = 0;
  for (std::size_t i = 0; i < regions_.size(); ++i) {
    assert(regions_.high(i, kX) <= x);
    if (regions_.tag(i) < regions_.tag(first_off)) first_off = i;
  }
  const std::size_t number = number_at(first_off);
  regions_.set_size(0);
  index({{}, {x, hold_->size[kY], hold_->size[kZ]}}, kind_of(blocks_[number]).rank, number);
  walled_off_ = blocks_.size();
}

bool PlacedBlocks::overlaps(const Region& region) {
  const auto is_hit = [&](const Region& other) {
    return shared_floor(other, region) > 0 && shared_cells(other, region, kZ) > 0;
  };
  if (std::ranges::any_of(hold_->obstacles, is_hit)) return true;
  // On a grid, to overlap a region is to overlap or touch the region less one cell on each side.
  Region core = region;
  for (const std::size_t axis : kAxes) {
    ++core.low[axis];
    --core.high[axis];
  }
  if (holds(core.high, core.low)) return !hits_.of(scans_->meeting, regions_, core).empty();
  return std::ranges::any_of(hits_.of(scans_->meeting, regions_, region),
                             [&](std::uint32_t i) { return is_hit(regions_.region(i)); });
}

const PlacedBlocks::Contacts& PlacedBlocks::contacts_of(const Region& region) {
  contacts_.under.clear();
  contacts_.over.clear();
  for (const std::uint32_t i : hits_.of(scans_->meeting, regions_, region)) {
    if (shared_floor(regions_.region(i), region) == 0) continue;
    const bool is_under = regions_.high(i, kZ) == region.low[kZ];
    (is_under ? contacts_.under : contacts_.over).push_back(number_at(i));
  }
  return contacts_;
}

}  // namespace estiva::heuristics
