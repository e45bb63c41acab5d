#pragma once

#include <span>
#include <utility>
#include <vector>

#include "heuristics/geometry/scans.hpp"
#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// The blocks in one truck, numbered in the order of placing, and the means to find those near a
/// place. It knows no rules; it is what the rules look at.
class PlacedBlocks {
 public:
  /// The numbers of the blocks that a block would rest on, and of those that would rest on it.
  struct Contacts {
    std::vector<std::size_t> under;
    std::vector<std::size_t> over;
  };

  PlacedBlocks(const Problem& problem, const Scans& scans) : problem_(&problem), scans_(&scans) {}

  void reset(const Hold& hold) {
    hold_ = &hold;
    truncate(0);
  }
  void push_back(const Block& block) {
    index(block.region(), kind_of(block).rank, blocks_.size());
    blocks_.push_back(block);
  }
  /// Keeps the first `count` blocks.
  void truncate(std::size_t count);
  /// Treats everything from the front wall to `x`, where all blocks must lie, as one solid wall.
  /// Searches then cost no more than in an empty truck.
  void wall_off(Cell x);

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const Hold& hold() const { return *hold_; }
  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }
  [[nodiscard]] const Kind& kind_of(const Block& block) const { return problem_->kind(block.kind); }

  [[nodiscard]] bool overlaps(const Region& region);
  /// For an empty region. Valid until the next call.
  [[nodiscard]] const Contacts& contacts_of(const Region& region);

  /// Calls `visit` with the region of each block that touches `region`.
  template <class Visit>
  void for_each_touching(const Region& region, Visit visit) {
    for (const std::uint32_t i : hits_.of(scans_->meeting, regions_, region))
      visit(regions_.region(i));
  }

  /// Calls `visit` with the region and kind of each block that overlaps or touches `region`. It
  /// leaves out those behind a wall.
  template <class Visit>
  void for_each_meeting(const Region& region, Visit visit) {
    for (const std::uint32_t i : hits_.of(scans_->meeting, regions_, region)) {
      if (i > 0 || walled_off_ == 0) visit(regions_.region(i), kind_of(blocks_[number_at(i)]));
    }
  }

  /// Calls `visit` with the region and kind of each block that touches the floor or ceiling of the
  /// empty `room`, or that is out of stop order with a box of `rank` in it.
  template <class Visit>
  void for_each_neighbour(const Region& room, int rank, Visit visit) {
    for (const std::uint32_t i : hits_.of(scans_->concerning, regions_, room, rank))
      visit(regions_.region(i), kind_of(blocks_[number_at(i)]));
  }

  /// A rule that is slow reports its cost here, in the units of Budget::count_work().
  void count_work(std::int64_t work) { work_ += work; }
  std::int64_t take_work() { return std::exchange(work_, 0); }

 private:
  void index(const Region& region, int rank, std::size_t number) {
    regions_.push_back(region, rank);
    regions_.set_note(regions_.size() - 1, static_cast<Cell>(number));
  }
  [[nodiscard]] std::size_t number_at(std::size_t i) const {
    return static_cast<std::size_t>(regions_.note(i));
  }

  const Problem* problem_;
  const Scans* scans_;
  const Hold* hold_ = nullptr;
  std::vector<Block> blocks_;
  /// Each is tagged with its block's rank, and has the block's number as its note.
  Columns regions_;
  /// How many of the first blocks share one entry of `regions_`, as a wall.
  std::size_t walled_off_ = 0;
  Hits hits_;
  Contacts contacts_;
  std::int64_t work_ = 0;
};

}  // namespace estiva::heuristics
