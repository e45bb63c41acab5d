#pragma once

#include <functional>
#include <span>
#include <unordered_set>
#include <vector>

#include "heuristics/rules/all_rules.hpp"
#include "heuristics/walls/stretch.hpp"
#include "heuristics/walls/wall_cargo.hpp"

namespace estiva::heuristics {

/// What the wall search trades against room. Both are in cubic cells.
struct WallPrices {
  /// Of a step that does not finish its row.
  double step = 0;
  /// What a cubic cell of cargo usually costs, in the room that it takes and in steps.
  double cargo = 0;
};

/// A slab across the hold that rests only on itself. Every block starts at its front face.
struct Wall {
  /// What is left after it.
  Waiting waiting;
  /// In loading order.
  std::vector<Block> blocks;
  Cell depth = 0;
  double volume = 0;
  double value = 0;
  int steps = 0;
  /// What its steps cost, in units of WallPrices::step.
  double step_cost = 0;
};

/// Builds walls by a beam search, one step of the sheet at a time. A step is a block of one row,
/// which may finish that row with part of a layer on top. It stands on the floor, to the right of
/// the last one there, or on one earlier block.
///
/// It follows the rules with figures of its own, which err on the safe side. They only filter: the
/// finished load goes through a load state.
class WallBuilder {
 public:
  struct Site {
    /// What the wall may fill.
    Region room;
    /// The blocks of the wall before it, in loading order.
    std::span<const Block> behind;
    int most_steps = 0;
    /// No new step is deeper, unless one box is. None is higher than the ceiling.
    Cell deepest = 0;
    Cell ceiling = INT32_MAX;
  };
  using Found = std::function<void(const Wall&)>;

  /// The cargo and the stretch must outlive it.
  WallBuilder(const WallCargo& cargo, const Stretch& stretch)
      : cargo_(cargo), stretch_(stretch), rules_(cargo.problem) {}

  /// Calls `found` with some good walls, and returns how many blocks it weighed.
  std::int64_t build(const Site& site, const Waiting& waiting, const WallPrices& prices,
                     std::size_t width, const Found& found);

 private:
  static constexpr int kFloor = -1;

  /// The free floor, or the free part of a block's top.
  struct Space {
    Cell y = 0;
    Cell z = 0;
    /// What a block may take, and how much of that is under it.
    Cell width = 0;
    Cell firm_width = 0;
    Cell firm_depth = 0;
    /// The row under it.
    int on = kFloor;
    /// What more it bears, in layers and in kg a square cell.
    int layers = 0;
    double strength = 0;
    /// The room that a wall's usual use of it would be worth.
    double worth = 0;

    [[nodiscard]] Space from(Cell inset) const {
      return {y + inset, z, width - inset, firm_width - inset, firm_depth, on, layers, strength};
    }
  };

  struct Draft {
    Wall wall;
    /// The next to be filled is last.
    std::vector<Space> spaces;
  };

  /// One way to go on from a draft. With no boxes, it leaves the draft's next space empty.
  struct Move {
    double score = 0;
    std::uint32_t draft = 0;
    std::uint8_t rest = 0;
    std::uint8_t way = 0;
    int deep = 0;
    int across = 0;
    int count = 0;
    /// For a step of the earlier load: what it earns, in steps, and the room left of it.
    float credit = 0;
    Cell inset = 0;
  };

  /// The figures of one draft that all its moves share.
  struct Standing;

  void find_least(const Waiting& waiting);
  void weigh_moves(std::uint32_t index);
  void weigh_earlier(const Standing& standing, Move move, const EarlierStep& step);
  void weigh_footprints(const Standing& standing, Move move);
  void weigh_heights(const Standing& standing, Move move, double firm_share);
  void offer(const Move& move);
  [[nodiscard]] double worth_of(Cell depth, Cell width, Cell z) const;
  [[nodiscard]] double worth_beside(const Space& space, Cell taken, Cell depth) const;

  /// Overwrites `draft`, whose memory is used again.
  void make(const Move& move, Draft& draft) const;
  void place(const Move& move, const Space& space, Draft& draft) const;
  [[nodiscard]] bool could_fall(const Draft& draft, std::size_t first_new);
  [[nodiscard]] bool holds_what_follows(const Wall& wall);
  [[nodiscard]] static std::uint64_t hash_of(const Draft& draft);

  const WallCargo& cargo_;
  const Stretch& stretch_;
  AllRules rules_;
  FallRule fall_;
  Site site_;
  WallPrices prices_;
  /// The least that a box of this wall may take along each axis.
  Cells least_{};
  std::vector<Draft> drafts_;
  /// The best so far, and the score that a further one must beat.
  std::vector<Move> moves_;
  std::size_t most_moves_ = 0;
  double least_score_ = 0;
  std::unordered_set<std::uint64_t> seen_;
  std::int64_t weighed_ = 0;
};

}  // namespace estiva::heuristics
