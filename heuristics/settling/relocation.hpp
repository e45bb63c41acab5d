#pragma once

#include <array>
#include <limits>
#include <vector>

#include "heuristics/random.hpp"
#include "heuristics/settling/loose_layout.hpp"

namespace estiva::heuristics {

/// Finds where one piece of a loose layout costs least: on the floor or level with a top, and
/// against a wall or a box or at the limit of an overhang.
class Relocation {
 public:
  struct Place {
    float cost = std::numeric_limits<float>::infinity();
    std::size_t truck = LooseLayout::kNoTruck;
    Cells low{};
    Orientation orientation;
  };

  /// Both must outlive it.
  Relocation(const LooseLayout& layout, Random& random) : layout_(&layout), random_(&random) {}

  void start(std::size_t piece);
  /// Its own truck should be the first, since what it costs there rules much else out.
  void try_truck(std::size_t truck);
  /// It is in no truck if none that was tried is large enough.
  [[nodiscard]] const Place& best() const { return best_; }
  /// How many levels have been rated since the last call.
  std::int64_t take_levels() { return std::exchange(levels_, 0); }

 private:
  static constexpr std::size_t kLanes = 4;
  static constexpr std::size_t kMostSpots = 32;
  /// The compiler does not vectorise such short loops by itself. Every processor has four lanes.
  using Floats = float __attribute__((vector_size(kLanes * sizeof(float))));
  using Wholes = Cell __attribute__((vector_size(kLanes * sizeof(Cell))));
  using Row = std::array<Floats, kMostSpots / kLanes>;

  /// Another piece of the truck, as it concerns one level.
  struct Neighbour {
    std::size_t piece = 0;
    /// The area that it lacks under it without the moving piece.
    float lack = 0;
    LooseLayout::Heights heights;
    bool is_under = false;
    bool is_over = false;
  };

  void try_level(const Orientation& orientation, Cell z, bool is_own);
  /// Returns a cost that no spot at that level beats.
  float list_neighbours(const Orientation& orientation, Cell z);
  void list_spots(const Orientation& orientation, Cell z, bool is_own, std::size_t axis);
  void add_depths(const Neighbour& neighbour, const Cells& size);
  void add_support(const Neighbour& neighbour, const Cells& size);
  void note_best(const Orientation& orientation, Cell z);

  const LooseLayout* layout_;
  Random* random_;
  std::size_t piece_ = 0;
  std::size_t truck_ = 0;
  Place best_;
  /// For hashing the spots, differently for each move.
  std::uint32_t salt_ = 1;
  std::int64_t levels_ = 0;
  std::vector<Neighbour> others_;
  std::vector<Neighbour> neighbours_;
  std::vector<Cell> tops_;
  /// The level's spots are all pairs of these along x and y.
  std::array<std::array<Cell, kMostSpots>, 2> spots_{};
  std::array<std::size_t, 2> counts_{};
  /// Those along x again, in so many vectors.
  std::array<Wholes, kMostSpots / kLanes> xs_{};
  std::size_t vectors_ = 0;
  /// A row for each spot along y: its cost so far, and the area that the piece would lack there.
  std::array<Row, kMostSpots> costs_{};
  std::array<Row, kMostSpots> lacks_{};
};

}  // namespace estiva::heuristics
