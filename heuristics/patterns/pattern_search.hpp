#pragma once

#include <memory>
#include <vector>

#include "heuristics/budget.hpp"
#include "heuristics/model/problem.hpp"
#include "heuristics/patterns/l_shapes.hpp"

namespace estiva::heuristics {

/// Seeks the places for as many boxes of one size as a hold takes, the quick ways first. It knows
/// of sizes and support alone, so a load state must still judge each place.
class PatternSearch {
 public:
  /// No pile is to have more than `most_layers` boxes.
  PatternSearch(const Cells& hold, const Kind& kind, int most_layers, double support);

  /// Searches for a while. True if it found a fuller pattern.
  bool advance(Budget& budget);
  [[nodiscard]] bool is_over() const { return stage_ == Stage::over; }
  /// Their kind is not set.
  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }
  [[nodiscard]] int count() const { return count_; }

 private:
  enum class Stage : std::uint8_t { straight_cuts, stacked_cuts, five_blocks, l_shapes, over };

  void lay_straight(Budget& budget);
  void lay_in_five_blocks(Budget& budget);
  void lay_in_l_shapes(Budget& budget);
  [[nodiscard]] Sides floor() const { return {hold_[kX], hold_[kY]}; }
  [[nodiscard]] int layers_of(const Cells& box) const;
  void offer_layer(std::vector<Block> layer);
  void offer(std::vector<Block> blocks);

  Cells hold_;
  std::vector<Orientation> orientations_;
  int most_layers_;
  double support_;
  Stage stage_ = Stage::straight_cuts;
  /// For the side up that gives the fullest layers, if the box may turn on it.
  std::unique_ptr<LayerTable> table_;
  std::unique_ptr<LShapes> l_shapes_;
  /// How many that layer has, and the most that it can have.
  int in_layer_ = 0;
  int most_in_layer_ = 0;
  /// The calls that the present stage has had.
  int turns_ = 0;
  std::vector<Block> blocks_;
  int count_ = 0;
};

}  // namespace estiva::heuristics
