#pragma once

#include <array>
#include <vector>

#include "heuristics/patterns/row_lengths.hpp"

namespace estiva::heuristics {

/// Along x and y.
using Sides = std::array<Cell, 2>;

/// The best known layer of one box, lying either way round, for each rectangle within a floor. This
/// is the manufacturer's pallet loading problem. A rectangle is one grid of boxes, or is cut in
/// two, or is five blocks that wind round a middle one (Morabito and Morales 1998).
class LayerTable {
 public:
  /// Finds the patterns that straight cuts give. `box` is the size of one way round.
  LayerTable(const Sides& floor, const Cells& box);

  /// Tries five blocks on further rectangles, for about so many steps. False once all are tried.
  bool improve(std::int64_t steps);

  [[nodiscard]] int count(const Sides& sides) const { return counts_[place_of(sides)]; }
  /// No layer in that rectangle has more.
  [[nodiscard]] int most(const Sides& sides) const;
  /// On the floor, from its corner. Their kind is not set.
  [[nodiscard]] std::vector<Block> blocks(const Sides& sides) const;

  [[nodiscard]] const RowLengths& lengths(std::size_t axis) const { return lengths_[axis]; }
  [[nodiscard]] Area base() const { return Area{box_[kX]} * box_[kY]; }
  /// The steps taken since the last call.
  std::int64_t take_steps() { return std::exchange(steps_, 0); }

 private:
  /// All zero for a grid, one of `first` for a straight cut, and all four for five blocks.
  struct Cuts {
    Sides first{};
    Sides second{};
  };

  [[nodiscard]] std::size_t place_of(const Sides& sides) const {
    return lengths_[kX].within(sides[kX]) * lengths_[kY].size() + lengths_[kY].within(sides[kY]);
  }
  [[nodiscard]] Sides sides_at(std::size_t place) const {
    return {lengths_[kX][place / lengths_[kY].size()], lengths_[kY][place % lengths_[kY].size()]};
  }
  [[nodiscard]] Block grid_for(const Sides& sides) const;
  void cut_all_straight();
  void cut_straight(std::size_t place);
  void cut_in_five(std::size_t place);
  void cut_in_five_at(std::size_t place, Cell x1, Cell x2, const std::vector<Cell>& ys);

  Cells box_;
  std::array<RowLengths, 2> lengths_;
  /// By rectangle, with y running fastest.
  std::vector<int> counts_;
  std::vector<Cuts> cuts_;
  /// The next rectangle to try five blocks on.
  std::size_t next_ = 0;
  std::int64_t steps_ = 0;
  /// While one is tried: the places along y of each cut and of what lies beyond it, and the area
  /// that the two blocks on either side of the middle then waste.
  std::vector<std::array<std::size_t, 2>> y_places_;
  std::vector<std::array<Area, 2>> wastes_;
};

}  // namespace estiva::heuristics
