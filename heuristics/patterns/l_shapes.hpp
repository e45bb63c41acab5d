#pragma once

#include <optional>
#include <unordered_map>

#include "heuristics/patterns/layer_table.hpp"

namespace estiva::heuristics {

/// Seeks a layer with more boxes than five blocks give, by dividing the floor again and again into
/// two L-shaped pieces (Lins, Lins and Morabito 2003; Birgin, Lobato and Morabito 2010).
class LShapes {
 public:
  /// The table must outlive it, and no longer change.
  LShapes(const LayerTable& table, const Sides& floor) : table_(&table), floor_(floor) {}

  /// Whether the floor takes so many boxes. None if that takes more steps; what was learnt is kept
  /// for the next call.
  std::optional<bool> holds(int count, std::int64_t steps);
  /// The fullest layer found.
  [[nodiscard]] std::vector<Block> blocks() const;

  /// A rectangle of the `outer` sides, less the corner that lies beyond `inner` along both axes.
  struct Piece {
    Sides outer{};
    Sides inner{};
  };
  /// One of the two parts of a piece. It is mirrored within its own outer sides, and then moved.
  struct Part {
    Piece piece;
    Sides low{};
    std::array<bool, 2> is_mirrored{};
  };
  using Division = std::array<Part, 2>;

 private:
  struct Known {
    int least = 0;
    int most = 0;
    /// None while the table's rectangles give the best layer.
    std::optional<Division> division;
  };

  [[nodiscard]] Piece normalised(const Piece& piece) const;
  [[nodiscard]] std::uint64_t key_of(const Piece& piece) const;
  [[nodiscard]] Division into_rectangles(const Piece& piece) const;
  [[nodiscard]] int most_by_area(const Piece& piece) const;
  Known& known_of(const Piece& piece);
  bool reaches(const Piece& piece, int count);
  bool reaches_by(const Division& division, int count);
  void add_blocks(const Part& part, std::vector<Block>& blocks) const;

  const LayerTable* table_;
  Sides floor_;
  std::unordered_map<std::uint64_t, Known> known_;
  std::int64_t steps_left_ = 0;
};

}  // namespace estiva::heuristics
