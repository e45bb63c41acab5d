#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "heuristics/beam/greedy_settings.hpp"

namespace estiva::heuristics {

/// The general blocks on offer to one truck, best first within each stop, and indexed by bit sets
/// so that those which fit a space and are still in stock can be listed 64 at a time.
class BlockTable {
 public:
  using Word = std::uint64_t;

  /// What a general block is first judged by, kept small since thousands are looked at in a step.
  struct Entry {
    Cells size{};
    /// Its score in a perfect place.
    float best_score = 0;
    /// The area that it needs under it, off the floor.
    float support = 0;
  };

  // NOLINTNEXTLINE(bugprone-exception-escape): as for GeneralBlock.
  struct Details {
    GeneralBlock general;
    double value = 0;
    Weight weight;
    /// The general block's lots, each naming its kind by its position in the offer.
    boost::container::small_vector<Lot, 2> needs;
  };

  /// The general blocks of one stop (of all stops, without LIFO). They take up these words in every
  /// bit set.
  struct Stage {
    std::size_t first_word = 0;
    std::size_t last_word = 0;
  };

  /// `values` has the value of one box of each kind.
  BlockTable(const Problem& problem, const Hold& hold, std::span<const Lot> offer,
             std::span<const double> values, const GreedySettings& greedy, const Budget& budget);

  [[nodiscard]] const std::vector<Lot>& offer() const { return offer_; }
  [[nodiscard]] const std::vector<Stage>& stages() const { return stages_; }
  [[nodiscard]] std::size_t stage_of(std::size_t lot) const { return stock_[lot].stage; }
  /// Of the boxes on offer in that stage.
  [[nodiscard]] double volume_in(std::size_t stage) const { return volumes_[stage]; }
  [[nodiscard]] const Entry& entry(std::size_t i) const { return entries_[i]; }
  [[nodiscard]] const Details& details(std::size_t i) const { return details_[i]; }
  [[nodiscard]] const std::vector<Word>& everything() const { return everything_; }
  /// Along each axis, the least extent of any box.
  [[nodiscard]] const Cells& least() const { return least_; }

  /// The most that any box measures along x.
  [[nodiscard]] Cell longest() const { return longest_; }

  /// The bit set of general blocks no longer than `extent` along the axis. On a fine grid it may
  /// also have a few that are slightly longer.
  [[nodiscard]] const Word* within(std::size_t axis, Cell extent) const {
    return &within_[axis][static_cast<std::size_t>(extent >> shift_[axis]) * everything_.size()];
  }

  /// A bit set of general blocks that are surely shorter than `extent` along the axis.
  [[nodiscard]] const Word* under(std::size_t axis, Cell extent) const {
    return within(axis, std::max(0, extent - (Cell{1} << shift_[axis])));
  }

  /// Clears the bits of the general blocks that need more than `left` boxes of the offer's lot. It
  /// does so only when `left` is small; the packer finds the few others when it tries them.
  void remove_out_of_stock(std::size_t lot, int left, std::vector<Word>& in_stock) const;

  /// How much of a gap a row of the boxes can fill.
  [[nodiscard]] Cell fillable(std::size_t axis, Cell gap) const {
    const auto index = static_cast<std::size_t>(gap >> fill_shift_[axis]);
    return fillable_[axis][index];
  }

 private:
  struct Stock {
    std::size_t stage = 0;
    int levels = 0;
    /// For each count left, the stage's bit set of the general blocks that need no more.
    std::vector<Word> allowed;
  };

  void add_stage(std::vector<Details> general_blocks, const GreedySettings& greedy);
  void index_sizes(const Hold& hold);
  void index_stock();
  void tabulate_rows(const Problem& problem, const Hold& hold);

  std::vector<Lot> offer_;
  std::vector<Stage> stages_;
  std::vector<double> volumes_;
  std::vector<Entry> entries_;
  std::vector<Details> details_;
  std::vector<Word> everything_;
  Cells least_{};
  Cell longest_ = 0;
  std::array<int, 3> shift_{};
  std::array<std::vector<Word>, 3> within_;
  /// One for each lot of `offer_`.
  std::vector<Stock> stock_;
  std::array<int, 3> fill_shift_{};
  std::array<std::vector<Cell>, 3> fillable_;
};

}  // namespace estiva::heuristics
