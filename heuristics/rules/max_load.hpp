#pragma once

#include <optional>
#include <vector>

#include "heuristics/rules/rule.hpp"

namespace estiva::heuristics {

/// No box bears more than its `max_load`. Where crushing is avoided, that hazard's limit stands in
/// for a box that has none. The weight on every column of boxes is followed exactly. Within a block
/// each box stands squarely on the next, so only a column's lowest box is watched.
///
/// No block may be put in touch with one above it. What a column rests on is then settled when it
/// is placed, and weight only ever flows to columns that were placed earlier.
class MaxLoadRule : public Rule {
 public:
  static bool is_used(const Problem& problem) { return problem.has_max_load; }

  /// A box that hung in the air could later be given something to rest on.
  static Area support_needed(const Problem& /*problem*/, const Kind& /*kind*/, Area /*base*/) {
    return 1;
  }
  static int tallest_pile(const Kind& kind, int wanted);
  std::optional<Refusal> check(PlacedBlocks& placed, const Block& block);
  void add(PlacedBlocks& placed, const Block& block);
  void truncate(std::size_t blocks);

  /// The kg that may go on top of each of the block's columns. Infinite without a limit.
  static double strength_of(const Problem& problem, const Hold& hold, const Block& block);

 private:
  /// Part of a column's weight goes to this column under it.
  struct Rest {
    std::uint32_t column;
    double share;
  };

  struct Column {
    /// The kg that its top may take, and the kg that it has.
    double strength = 0;
    double load = 0;
    /// Its rests end here in `rests_`, and start where those of the column before end.
    std::size_t rests_end = 0;
  };

  /// One for each block.
  struct Entry {
    std::size_t first_column = 0;
    std::size_t first_change = 0;
    /// Whether it, or anything under it, has a limit. Other blocks get no columns.
    bool is_limited = false;
  };

  /// A column's load before it was raised.
  struct Change {
    std::size_t column;
    double load;
  };

  /// Gives the block an entry and its columns, which rest on the blocks `under` it.
  void link(const PlacedBlocks& placed, const Block& block, std::span<const std::size_t> under);
  void add_rests(const PlacedBlocks& placed, const Region& base,
                 std::span<const std::size_t> under);
  /// Passes the weight of the last entry's columns down. If it is only a trial, no load changes,
  /// and the first column that would be crushed is returned.
  std::optional<std::size_t> pass_down(double column_weight, bool is_trial);
  [[nodiscard]] std::size_t rests_begin(std::size_t column) const {
    return column == 0 ? 0 : columns_[column - 1].rests_end;
  }

  std::vector<Entry> entries_;
  std::vector<Column> columns_;
  std::vector<Rest> rests_;
  std::vector<Change> changes_;
  /// By column: the kg that is on its way down. All zero between calls.
  std::vector<double> passing_;
};

}  // namespace estiva::heuristics
