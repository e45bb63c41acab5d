#pragma once

#include <cassert>
#include <optional>
#include <span>

#include "heuristics/rules/all_rules.hpp"
#include "heuristics/state/floor_map.hpp"

namespace estiva::heuristics {

/// One truck being loaded. It says whether a block may go at a place, and records it. Every method
/// places its boxes through a load state, so a rule in rules/ binds them all. A method may filter
/// places faster beforehand, but it never decides alone.
///
/// The truck's kept boxes are always aboard. They are not among blocks(), so no method can move
/// them.
class LoadState {
 public:
  LoadState(const Problem& problem, const Scans& scans)
      : placed_(problem, scans), rules_(problem) {}

  /// Starts on a truck that holds nothing but its kept boxes.
  void reset(const Hold& hold);

  /// Whether the block may go where it says, under every rule.
  [[nodiscard]] bool admits(const Block& block, Leniency leniency = {}) {
    return fits(block) && !check(block, leniency);
  }
  /// For a block that is admitted.
  void place(const Block& block) {
    assert(admits(block));
    put_back(block);
  }
  /// Places the block if it is admitted.
  bool try_place(const Block& block, Leniency leniency = {});
  /// Puts back a block of a valid load, in that load's order, without asking the rules again.
  void put_back(const Block& block) {
    assert(is_inside(block.region()) && !placed_.overlaps(block.region()));
    rules_.add(placed_, block);
    placed_.push_back(block);
  }
  /// Takes out all but the first `count` blocks.
  void truncate(std::size_t count) {
    rules_.truncate(kept_count_ + count);
    placed_.truncate(kept_count_ + count);
  }
  /// Closes the hold up to `x`, where all blocks must lie, so that later questions stay quick.
  void wall_off(Cell x) { placed_.wall_off(x); }

  /// Whether the truck may leave as it is: no group is split, and no refusal waits for its cure.
  [[nodiscard]] bool is_complete() { return rules_.is_complete(placed_); }
  /// See Rule::shortfall().
  [[nodiscard]] double shortfall() { return rules_.shortfall(placed_); }
  /// Loads the truck afresh with these blocks, and says whether they make a valid load.
  [[nodiscard]] bool accepts(const Hold& hold, std::span<const Block> blocks);

  // admits() in three stages, for the kernel, which seeks the best of many places.

  /// How many more such boxes, up to `wanted`, the truck may take.
  [[nodiscard]] int allowance(const Kind& kind, int wanted) const {
    return !hold().is_closed && rules_.takes(hold(), kind) ? rules_.allowance(placed_, kind, wanted)
                                                           : 0;
  }
  /// Marks on the map what would bear a box of this kind and size, and what it must keep off. The
  /// map's room must be empty. False if the box plainly has no place there.
  bool survey(const Kind& kind, const Cells& size, FloorMap& map);
  /// Judges a block that is within the allowance and that the map admits.
  [[nodiscard]] std::optional<Refusal> check(const Block& block, Leniency leniency = {}) {
    return rules_.check(placed_, block, leniency);
  }

  [[nodiscard]] const Hold& hold() const { return placed_.hold(); }
  [[nodiscard]] std::span<const Block> blocks() const {
    return std::span(placed_.blocks()).subspan(kept_count_);
  }
  [[nodiscard]] const AllRules& rules() const { return rules_; }
  /// Kept boxes too.
  template <class Visit>
  void for_each_touching(const Region& region, Visit visit) {
    placed_.for_each_touching(region, visit);
  }
  /// What the slow rules have cost since the last call, in the units of Budget::count_work().
  std::int64_t take_work() { return placed_.take_work(); }

 private:
  [[nodiscard]] bool is_inside(const Region& region) const {
    return holds(region.low, {}) && holds(hold().size, region.high);
  }
  bool survey_obstacles(const Kind& kind, const Cells& size, FloorMap& map) const;
  /// All of admits() but check().
  [[nodiscard]] bool fits(const Block& block);
  [[nodiscard]] bool is_supported(const Block& block, const Orientation& orientation) const;

  PlacedBlocks placed_;
  AllRules rules_;
  std::size_t kept_count_ = 0;
  FloorMap map_;
};

}  // namespace estiva::heuristics
