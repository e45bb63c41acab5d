#pragma once

#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Single boxes in trucks, which may overlap, block one another's way out and lack support. Each
/// such violation has a cost, and a weight that rises for as long as it lasts.
class LooseLayout {
 public:
  static constexpr std::size_t kNoTruck = SIZE_MAX;

  struct Piece {
    int kind = 0;
    std::size_t truck = kNoTruck;
    Region region;
    /// The area that it needs under it as it lies, off the floor.
    Area support = 0;
    /// Larger boxes' violations cost more, so that the small ones give way.
    float bulk = 0;
  };

  /// How far a box must move up or down to be clear of another.
  struct Heights {
    /// In a direction that LIFO allows. Zero if it is clear.
    float clear = 0;
    /// To the side of it along x that LIFO forbids, it must also lie wholly below a box of an
    /// earlier stop or above one of a later. By side, the front wall's first.
    std::array<float, 2> aside{};
  };

  /// The pieces' `bulk` is set here.
  LooseLayout(const Problem& problem, std::vector<std::size_t> types, std::vector<Piece> pieces);

  [[nodiscard]] const Problem& problem() const { return *problem_; }
  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }
  [[nodiscard]] std::size_t trucks() const { return types_.size(); }
  [[nodiscard]] const Hold& hold(std::size_t truck) const { return problem_->holds[types_[truck]]; }
  void put(std::size_t piece, std::size_t truck, const Cells& low, const Orientation& orientation);

  /// Raises the weights of the violations and lowers the others. Returns the pieces that have a
  /// part in any.
  std::vector<std::size_t> reweigh();
  [[nodiscard]] bool has_part_in_a_violation(std::size_t piece) const;

  /// The area that the piece lacks under it, if `without` were not there.
  [[nodiscard]] Area lack_of(std::size_t piece, std::size_t without) const;
  [[nodiscard]] bool may_rest_on(std::size_t upper, std::size_t lower) const {
    return pair(upper, lower).may_rest;
  }
  [[nodiscard]] Heights heights_of(std::size_t piece, Cell z, Cell height, std::size_t other) const;

  /// The cost of a cell of depth by which two pieces are in each other's way.
  [[nodiscard]] float depth_cost(std::size_t a, std::size_t b) const {
    return pair(a, b).weight * pieces_[a].bulk * pieces_[b].bulk;
  }
  /// The cost of a square cell that a piece lacks under it.
  [[nodiscard]] float lack_cost(std::size_t piece) const {
    return pair(piece, piece).weight * lack_costs_[piece];
  }
  /// A depth counts as this many cells more, so that the least overlap still costs.
  [[nodiscard]] Cell padding() const { return padding_; }
  /// It counts this many times more along an axis where the two have no room to lie in a row.
  static float crowding(Cell one, Cell other, Cell hold) { return one > hold - other ? 4 : 1; }

 private:
  struct Pair {
    /// Of a piece with itself, this is for its support.
    float weight = 1;
    bool may_rest = true;
    /// Whether the first may lie above the second, or between it and the door.
    bool may_block = true;
  };

  [[nodiscard]] const Pair& pair(std::size_t a, std::size_t b) const {
    return pairs_[a * pieces_.size() + b];
  }
  Pair& pair(std::size_t a, std::size_t b) { return pairs_[a * pieces_.size() + b]; }
  /// How far the first span must move back, or on, to be clear of the region.
  [[nodiscard]] std::array<float, 2> depths(Cell low, Cell side, std::size_t other,
                                            std::size_t axis) const;
  /// Without its weight. Of a piece with itself, it is the lack of support.
  [[nodiscard]] float violation(std::size_t a, std::size_t b) const;
  [[nodiscard]] bool is_level_with_top(std::size_t upper, std::size_t lower) const {
    return pieces_[upper].truck == pieces_[lower].truck &&
           pieces_[upper].region.low[kZ] == pieces_[lower].region.high[kZ];
  }

  const Problem* problem_;
  std::vector<std::size_t> types_;
  std::vector<Piece> pieces_;
  std::vector<Pair> pairs_;
  std::vector<float> lack_costs_;
  Cell padding_ = 0;
  std::vector<float> violations_;
};

}  // namespace estiva::heuristics
