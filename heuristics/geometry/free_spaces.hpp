#pragma once

#include <vector>

#include "heuristics/geometry/scans.hpp"

namespace estiva::heuristics {

/// The maximal empty cuboids of a hold. Their corners are the extreme points, and every place that
/// a box can take lies on the floor of one of them.
///
/// Each is tagged with a bound on the area of its floor that can bear a box. That lets one scan
/// pass over the many spaces that are large enough but hang in the air.
class FreeSpaces {
 public:
  explicit FreeSpaces(const Scans& scans) : scans_(&scans) {}

  /// Spaces under `least` along some axis are of no use to any box, and are not kept.
  void reset(const Cells& hold, const Cells& least);

  void occupy(const Region& block);

  /// The spaces that are large enough for `size` and may give it `support`. Valid until the next
  /// call.
  std::span<const std::uint32_t> holding(const Cells& size, Area support) {
    return hits_.of(scans_->holding, spaces_, size, static_cast<Cell>(support >> area_shift_));
  }

  /// Tightens the bound once the space's floor has been measured.
  void note_support(std::size_t space, Area area) { spaces_.set_tag(space, tag_for(area)); }

  /// Passes over the space and its pieces until they get a new top to stand on, or are reopened.
  void close(std::size_t space) { spaces_.set_tag(space, kClosed); }
  void reopen();
  /// Of those that may bear a box and are not closed, the ones with the lowest note.
  std::span<const std::uint32_t> lowest_noted() { return hits_.of(scans_->lowest_noted, spaces_); }

  /// A note is a number that the caller keeps with a space. It is cleared when the space, or what
  /// it stands on, changes.
  void set_note(std::size_t space, Cell note) { spaces_.set_note(space, note); }
  void discard(std::size_t space) { spaces_.remove(space); }

  [[nodiscard]] const Columns& columns() const { return spaces_; }
  void restore(const Columns& saved) { spaces_.copy_from(saved); }

 private:
  static constexpr Cell kClosed = -1;

  [[nodiscard]] Cell tag_for(Area area) const {
    return static_cast<Cell>((area + (Area{1} << area_shift_) - 1) >> area_shift_);
  }
  void split(const Region& space, Cell tag, const Region& block);

  const Scans* scans_;
  Columns spaces_;
  Cells least_{};
  /// Areas are scaled down by this many bits to fit a tag.
  int area_shift_ = 0;
  Hits hits_;
  /// While a block goes in: the spaces that it cuts or only touches, and what is left of the cut.
  std::vector<std::uint32_t> cut_;
  std::vector<std::uint32_t> touched_;
  Columns pieces_;
};

}  // namespace estiva::heuristics
