#pragma once

#include <compare>
#include <optional>
#include <span>
#include <vector>

#include "heuristics/budget.hpp"
#include "heuristics/kernel/kernel.hpp"
#include "heuristics/model/group_tally.hpp"
#include "heuristics/model/load.hpp"

namespace estiva::heuristics {

/// What decides between two loads that leave out boxes of the same value.
enum class TieBreak : std::uint8_t {
  /// The cargo lies nearer the front wall, which leaves room for more.
  depth,
  /// As the finished plan is judged: the shortest, then the fewest pieces, then the least sum of
  /// coordinates.
  arrangement,
};

/// What a decoded load is judged by. Lower is better.
struct Outcome {
  /// The value of the boxes that found no place, and a charge for each group that is split.
  double lost = 0;
  /// These two are only for TieBreak::arrangement. Pieces that later join are counted apart.
  double length = 0;
  int pieces = 0;
  double spread = 0;

  friend auto operator<=>(const Outcome&, const Outcome&) = default;
};

/// The steps from `first` up to `last` differ from the current sequence, and no others.
struct Change {
  std::size_t first = 0;
  /// Past the end, if the length differs.
  std::size_t last = 0;
};

/// Turns a sequence into a load by giving the kernel each step in turn. It keeps snapshots of the
/// current sequence, so that a neighbour is decoded only from its first changed place.
class Decoder {
 public:
  struct Trial {
    Outcome outcome;
    /// A hash that is equal for equal layouts, whatever order they were built in.
    std::uint64_t layout = 0;
    double volume = 0;
  };

  Decoder(const Problem& problem, const Scans& scans, Budget& budget)
      : problem_(&problem), budget_(&budget), kernel_(problem, scans) {}

  /// `values` gives the worth of one box of each kind, and must outlive the decoding. If the
  /// budget is interrupted, the steps not yet reached count as left out.
  void start(std::size_t type, const Sequence& sequence, std::span<const double> values,
             TieBreak tie_break);

  /// None if the neighbour cannot beat `cutoff`, or gives the current layout again.
  std::optional<Trial> attempt(const Sequence& neighbour, Change change, Outcome cutoff);

  void accept(const Sequence& neighbour, Change change);

  [[nodiscard]] const Sequence& sequence() const { return sequence_; }
  [[nodiscard]] const Trial& current() const { return current_; }
  /// How many boxes of the step have a place.
  [[nodiscard]] int placed(std::size_t step) const { return placed_[step]; }
  [[nodiscard]] double value_of(int kind) const { return values_[static_cast<std::size_t>(kind)]; }
  /// False if the load splits a group, or if the kept blocks are out of balance by themselves.
  [[nodiscard]] bool is_valid() const { return is_valid_; }
  [[nodiscard]] const std::vector<GroupTally::Entry>& split_groups() const { return split_groups_; }
  void copy_load(Load& load) const;

  [[nodiscard]] std::int64_t loads_decoded() const { return decoded_; }
  [[nodiscard]] std::int64_t placements_tried() const { return kernel_.placements_tried(); }

 private:
  struct Checkpoint {
    Kernel::Snapshot snapshot;
    Trial trial;
  };

  /// Goes back to the last checkpoint at or before `step`, and returns the step that it precedes.
  std::size_t rewind(std::size_t step, Trial& trial);
  int perform(const Step& step, Trial& trial);
  /// Returns the groups that the kernel's load splits.
  const std::vector<GroupTally::Entry>& charge_for_groups(Trial& trial);
  void rate_arrangement(const Block& block, Outcome& outcome) const;
  void decode_current(std::size_t from);
  [[nodiscard]] bool is_out_of_time();

  const Problem* problem_;
  Budget* budget_;
  Kernel kernel_;
  std::size_t type_ = 0;
  std::span<const double> values_;
  TieBreak tie_break_ = TieBreak::depth;

  Sequence sequence_;
  std::vector<int> placed_;
  std::vector<Block> blocks_;
  Trial current_;
  GroupTally tally_;
  std::vector<GroupTally::Entry> split_groups_;
  bool is_valid_ = true;
  /// One for every `stride_` steps.
  std::vector<Checkpoint> checkpoints_;
  std::size_t stride_ = 1;
  /// How many of the kernel's blocks are still those of the current sequence.
  std::size_t intact_ = 0;
  std::int64_t decoded_ = 0;
  /// The count of placements tried at which to look at the clock again.
  std::int64_t next_clock_ = 0;
};

}  // namespace estiva::heuristics
