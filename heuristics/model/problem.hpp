// The shipment as the search sees it. Its order depends on the boxes, never on the rows.
#pragma once

#include <boost/container/static_vector.hpp>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "core/objective.hpp"
#include "core/shipment.hpp"
#include "heuristics/geometry/grid.hpp"

namespace estiva::heuristics {

/// One way that a box may lie.
struct Orientation {
  Cells size{};
  /// The least area of its base that must be supported, off the floor.
  Area support = 0;
};

/// Boxes that no rule can tell apart.
struct Kind {
  static constexpr int kNoGroup = -1;

  /// One of its rows. It stands for all of them in whatever the rules ask.
  const Box* box = nullptr;
  boost::container::static_vector<Orientation, 6> orientations;
  int count = 0;
  /// Numbered from 0 in delivery order.
  int stop = 0;
  /// Under LIFO the stop, and otherwise 0. A box must not be in the way of a lower rank.
  int rank = 0;
  bool fragile = false;
  bool stackable = true;
  /// False if any box has a `max_load`: see Bearing.
  bool may_touch_above = true;
  Weight weight;
  /// In kg, with a little for rounding.
  double max_load = std::numeric_limits<double>::infinity();
  int group = kNoGroup;
  /// These two as its group narrows them. The types that may carry it are by hold; null for all.
  Window window;
  std::shared_ptr<const std::vector<bool>> trucks;
  /// In cells. It guides the search; plans are compared by `exact_volume`.
  double volume = 0;
  Volume exact_volume = 0;
  /// Where its rows of the shipment start in `Problem::rows`.
  std::size_t first_row = 0;

  [[nodiscard]] bool bears(const Kind& upper) const {
    return stackable && (!fragile || upper.fragile);
  }
  [[nodiscard]] bool is_grouped() const { return group != kNoGroup; }
  /// What may go on a column of so many.
  [[nodiscard]] double strength_under(int layers) const {
    return max_load - weight.approximate() * (layers - 1);
  }
  /// How many may stand on one another, up to `wanted`.
  [[nodiscard]] int most_layers(int wanted) const {
    if (!bears(*this)) return std::min(wanted, 1);
    return strength_under(wanted) >= 0 ? wanted
                                       : 1 + static_cast<int>(max_load / weight.approximate());
  }
};

/// Equal for boxes that differ, to the rules, in nothing but their stop.
std::weak_ordering compare_shapes(const Box& a, const Box& b);

struct Hold {
  Cells size{};
  /// Or what the axles take between them, if that is less.
  Weight payload;
  double volume = 0;
  /// Its place in `Problem::holds`.
  std::size_t type = 0;
  std::optional<Axles> axles;

  [[nodiscard]] bool allows(const Kind& kind) const { return !kind.trucks || (*kind.trucks)[type]; }
  [[nodiscard]] bool takes(const Kind& kind) const;
};

/// So many boxes of one kind.
struct Lot {
  int kind = 0;
  int count = 0;

  friend auto operator<=>(const Lot&, const Lot&) = default;
};

/// Equal for equal lists.
std::uint64_t hash_of(std::span<const Lot> lots, std::uint64_t seed);

struct Problem {
  struct Group {
    /// In the order of the kinds.
    std::vector<Lot> lots;
    int boxes = 0;
    double volume = 0;
    Weight weight;
  };

  /// Leaves out the boxes that cannot travel. The shipment must outlive the problem.
  explicit Problem(const Shipment& shipment);
  explicit Problem(Shipment&&) = delete;

  /// Leaves out all but the first so many boxes, and any group which that would split.
  void keep_at_most(int boxes);

  /// In the order of loading: later stops first, then what can bear others, then the largest.
  std::vector<Kind> kinds;
  /// The shipment's rows, kind by kind, and by id within a kind.
  std::vector<std::size_t> rows;
  /// Largest first. `holds` and `truck_rows` run beside it.
  std::vector<TruckType> trucks;
  std::vector<Hold> holds;
  std::vector<std::size_t> truck_rows;
  std::vector<Group> groups;
  Length cell = 1;
  int box_count = 0;
  /// Whether keep_at_most() has left boxes out.
  bool is_cut_short = false;
  /// False when no rule ties a box to those around it, so that any free space will do.
  bool has_rules = false;
  bool has_max_load = false;
  bool has_axles = false;
  /// Whether no one day suits every box.
  bool has_dates = false;
  bool has_truck_limits = false;
  /// How many times as long as the tops under it a box can be.
  double most_overhang = 1;

  [[nodiscard]] bool needs_support() const {
    return !kinds.empty() && kinds[0].orientations[0].support > 0;
  }
  [[nodiscard]] const Kind& kind(int index) const { return kinds[static_cast<std::size_t>(index)]; }
  [[nodiscard]] const Group& group(int index) const {
    return groups[static_cast<std::size_t>(index)];
  }

 private:
  void list_groups();
};

}  // namespace estiva::heuristics
