#pragma once

#include <deque>
#include <map>
#include <optional>

#include "heuristics/budget.hpp"
#include "heuristics/model/load.hpp"
#include "heuristics/state/load_state.hpp"
#include "heuristics/walls/wall_builder.hpp"

namespace estiva::heuristics {

/// Loads one truck wall by wall from the front, taking the cargo in its order: as much of it as
/// fits, in the fewest steps, and then in the least length.
///
/// It is a beam search over the walls of a WallBuilder. Loads compete with those that hold about
/// as much, by the length that they take plus a price for their steps. That price follows the room
/// that there is to spare, so the last wall ends near the door.
class WallSearch {
 public:
  /// The truck must be able to take the lots by their weight, dates and stops. The problem and the
  /// budget must outlive it.
  WallSearch(const Problem& problem, const Scans& scans, Budget& budget, std::size_t type,
             const std::vector<Lot>& lots);
  /// For a repair, which gets its loads from reload().
  WallSearch(const Problem& problem, const Scans& scans, Budget& budget, std::size_t type,
             const std::vector<Lot>& lots, Stretch stretch);

  /// One pass, whose work is in proportion to the effort. `thrift` multiplies the price of a step,
  /// which also varies the passes.
  void run(double effort, double thrift = 1);
  /// One pass, and its best few ways to put everything into the stretch. They have been through no
  /// load state, so the caller must judge them.
  std::vector<std::vector<Block>> reload(double effort, double thrift);
  /// Keeps the load simple even where more steps would load more.
  void keep_simple() { is_simple_ = true; }

  /// Empty if no pass has found a valid load.
  [[nodiscard]] const Load& best() const { return best_; }
  [[nodiscard]] bool has_everything() const { return has_everything_; }
  /// Whether it has everything, in one step for each kind.
  [[nodiscard]] bool has_fewest_steps() const {
    return has_everything_ && count_steps(best_.blocks) == std::ssize(cargo_.rows);
  }
  /// The most volume that any pass has placed, even if that split a group.
  [[nodiscard]] double most_volume() const { return most_volume_; }

 private:
  /// A load, by its last wall.
  struct Node {
    Wall wall;
    const Node* before = nullptr;
    /// These are of all its walls.
    Cell end = 0;
    double volume = 0;
    double value = 0;
    int steps = 0;
    double step_cost = 0;
    /// Kg times cells from the centre line.
    double lean = 0;

    [[nodiscard]] bool is_whole() const { return wall.waiting.rests().empty(); }
    [[nodiscard]] std::vector<Block> blocks() const;
  };

  [[nodiscard]] double cost_of(const Node& node) const;
  void keep_best(std::vector<Node>& nodes, std::size_t count) const;
  [[nodiscard]] Cell deepest_after(const Node& node) const;
  [[nodiscard]] Cell ceiling_for(const Waiting& waiting) const;
  void set_prices(const Node& leader);
  [[nodiscard]] WallBuilder::Site site_after(const Node& node) const;
  void extend(const Node& node, std::size_t width);
  void add(const Node& before, const Wall& wall);
  void search(double effort);
  bool offer(const Node& last);
  bool choose_best();
  void correct_values(const Node& last);

  Budget& budget_;
  WallCargo cargo_;
  Stretch stretch_;
  WallBuilder builder_;
  LoadState state_;
  /// The area of the hold's cross-section.
  double section_;
  /// Where the load should end.
  Cell length_;
  /// How many times the load has been spread further along the hold, for its balance.
  std::size_t spreading_ = 0;
  double thrift_ = 1;
  bool is_simple_ = false;
  /// Past this, a load's lean counts against it.
  double most_lean_ = std::numeric_limits<double>::infinity();
  WallPrices prices_;

  /// Those that wait to be extended, by about how much they hold.
  std::map<int, std::vector<Node>> stages_;
  int stage_ = 0;
  std::size_t nodes_a_stage_ = 0;
  /// Those that were extended, and those that hold everything.
  std::deque<Node> nodes_;
  std::vector<Node> whole_;

  Load best_;
  bool has_everything_ = false;
  double most_volume_ = 0;
};

}  // namespace estiva::heuristics
