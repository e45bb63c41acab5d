// The shipment as the search sees it. Its order depends on the boxes, never on the rows.
#pragma once

#include <boost/container/static_vector.hpp>
#include <span>
#include <vector>

#include "core/objective.hpp"
#include "core/shipment.hpp"
#include "heuristics/kernel/grid.hpp"

namespace estiva::heuristics {

/// One way that a box may lie.
struct Pose {
  Cells size{};
  /// The least area of its base that must be supported, off the floor.
  Area support = 0;
};

/// Boxes that no rule can tell apart.
struct Kind {
  boost::container::static_vector<Pose, 6> poses;
  int count = 0;
  /// Numbered from 0 in delivery order.
  int stop = 0;
  /// Under LIFO the stop, and otherwise 0. A box must not be in the way of a lower rank.
  int rank = 0;
  bool fragile = false;
  bool stackable = true;
  Weight weight;
  /// In cells. It guides the search; plans are compared by `exact_volume`.
  double volume = 0;
  Volume exact_volume = 0;
  /// Where its rows of the shipment start in `Problem::rows`.
  std::size_t first_row = 0;

  [[nodiscard]] bool bears(const Kind& upper) const {
    return stackable && (!fragile || upper.fragile);
  }
};

struct Hold {
  Cells size{};
  Weight payload;
  double volume = 0;

  [[nodiscard]] bool takes(const Kind& kind) const;
};

/// So many boxes of one kind.
struct Lot {
  int kind = 0;
  int count = 0;

  friend auto operator<=>(const Lot&, const Lot&) = default;
};

struct Problem {
  /// Leaves out the boxes that cannot travel.
  explicit Problem(const Shipment& shipment);

  /// Leaves out all but the first so many boxes.
  void keep_at_most(int boxes);

  /// In the order of loading: later stops first, then what can bear others, then the largest.
  std::vector<Kind> kinds;
  /// The shipment's rows, kind by kind, and by id within a kind.
  std::vector<std::size_t> rows;
  /// Largest first. `holds` and `truck_rows` run beside it.
  std::vector<TruckType> trucks;
  std::vector<Hold> holds;
  std::vector<std::size_t> truck_rows;
  Length cell = 1;
  int box_count = 0;
  /// Whether keep_at_most() has left boxes out.
  bool is_cut_short = false;
  /// False when no rule ties a box to those around it, so that any free space will do.
  bool has_rules = false;
  /// How many times as long as the tops under it a box can be.
  double most_overhang = 1;

  [[nodiscard]] bool needs_support() const {
    return !kinds.empty() && kinds[0].poses[0].support > 0;
  }
  [[nodiscard]] const Kind& kind(int index) const { return kinds[static_cast<std::size_t>(index)]; }
};

}  // namespace estiva::heuristics
