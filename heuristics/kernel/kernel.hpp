#pragma once

#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "heuristics/geometry/free_spaces.hpp"
#include "heuristics/kernel/balance.hpp"
#include "heuristics/kernel/bearing.hpp"
#include "heuristics/state/floor_map.hpp"

namespace estiva::heuristics {

/// One truck being loaded. It finds the best place for a box, and only ever offers valid ones.
/// Its buffers grow to the largest load seen, and after that nothing is allocated.
class Kernel {
 public:
  /// Enough to go back to an earlier moment of a load.
  struct Snapshot {
    Columns spaces;
    std::size_t blocks = 0;
    Weight weight;
    Window window;
    Balance balance;
    std::vector<double> borne;
  };

  Kernel(const Problem& problem, const Scans& scans)
      : problem_(&problem), scans_(&scans), spaces_(scans), bearing_(problem) {}

  /// Empties the truck, which will be offered no kinds but those of `steps`.
  void reset(const Hold& hold, std::span<const Step> steps);

  /// Offers no place outside this stretch along x.
  void confine(Cell from, Cell to);

  /// The best place for up to `most` of the step's boxes as one block.
  [[nodiscard]] std::optional<Block> find(const Step& step, int most);
  void place(const Block& block);
  /// For a block so far from the open stretch that only its weight and dates matter.
  void weigh(const Block& block);

  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }
  /// Always true once a place that was found has been taken. Part of a load may not be balanced.
  [[nodiscard]] bool is_balanced() const { return balance_.suits(hold_, problem_->cell); }
  /// How many pairs of a free space and an orientation have been tested.
  [[nodiscard]] std::int64_t placements_tried() const { return tried_; }

  /// What following borne weight has cost since the last call, as Budget counts work.
  std::int64_t take_extra_work() { return std::exchange(extra_work_, 0); }

  void save(Snapshot& snapshot) const;
  /// `history` starts with the snapshot's blocks, and the first `intact` are still in place.
  void restore(const Snapshot& snapshot, std::span<const Block> history, std::size_t intact);

 private:
  /// Lower is better. It orders places by the criterion, then by their coordinates, then by
  /// orientation.
  __extension__ using Rating = unsigned __int128;

  /// An orientation in a free space, and the best rating that it could have there.
  struct Option {
    Rating rating;
    std::uint32_t space;
    std::uint32_t orientation;
  };

  struct Choice {
    Option option;
    Cells low;
  };

  void list_options(const Step& step, std::uint32_t orientation);
  [[nodiscard]] std::optional<Choice> best_option(const Step& step);
  [[nodiscard]] std::optional<Choice> examine(const Step& step, Option option);
  [[nodiscard]] Rating rate(const PlacementPolicy& policy, const Cells& low, const Cells& size,
                            std::uint32_t orientation, std::uint32_t penalty) const;
  [[nodiscard]] std::uint32_t exposure(const Region& box);
  /// False, and unfinished, as soon as it is plain that nothing of this size has a place.
  bool survey(const Step& step, std::uint32_t space, const Cells& size);
  [[nodiscard]] Block grow(const Step& step, const Choice& choice, int most);
  void raise(const Step& step, std::uint32_t space, int layers, Block& block);
  [[nodiscard]] bool admits_slice(const Block& block, const Orientation& orientation,
                                  std::size_t axis, Cell at) const;
  [[nodiscard]] std::optional<Cells> within_weight_limits(const Step& step, const Option& option,
                                                          Cells low);
  [[nodiscard]] bool stays_balanced(const Block& block);
  void shrink_to_weight_limits(const Step& step, Block& block);
  void record(const Block& block);

  const Problem* problem_;
  const Scans* scans_;
  Hold hold_;
  FreeSpaces spaces_;
  /// The blocks' regions, tagged by rank.
  Columns placed_;
  std::vector<Block> blocks_;
  Weight weight_;
  Window window_;
  Balance balance_;
  Balance trial_balance_;
  Bearing bearing_;
  /// Whether `max_load` or axles are in play.
  bool has_weight_limits_ = false;
  std::int64_t tried_ = 0;
  std::int64_t extra_work_ = 0;
  /// How many places the box being placed has been too heavy for.
  int crushings_ = 0;
  FloorMap floor_map_;
  Hits hits_;
  std::vector<Option> options_;
};

}  // namespace estiva::heuristics
