#pragma once

#include "heuristics/budget.hpp"
#include "heuristics/geometry/scans.hpp"
#include "heuristics/model/problem.hpp"
#include "heuristics/restart/disturbance.hpp"
#include "heuristics/restart/standing_walls.hpp"
#include "heuristics/walls/stretch.hpp"

namespace estiva::heuristics {

/// Has the wall search load some neighbouring walls of a truck again. It turns boxes into blocks
/// and back.
class StretchLoader {
 public:
  struct Request {
    std::span<const Placement> boxes;
    std::span<const StandingWall> walls;
    /// The walls to load again, which may be none, and the boxes to add to theirs, by row.
    std::size_t first = 0;
    std::size_t end = 0;
    std::span<const std::int64_t> added;
    /// The room that they may take, and whether the later walls will slide up to them.
    Length from = 0;
    Length to = 0;
    bool closes_up = false;
    /// A step with one of these boxes should stay where it is.
    const PlaceSet* fixed = nullptr;
  };

  /// How one try differs from another. Its figures are as for WallSearch and Stretch.
  struct Try {
    double effort = 1;
    double thrift = 1;
    double last_fill = 0;
    double spread_fill = 0;
    bool allows_hazards = false;
  };

  /// The shipment has one type of truck, and a `max_steps`, which makes each row a kind. All but
  /// the load must outlive it.
  StretchLoader(const Shipment& shipment, const TruckLoad& load, const Scans& scans,
                Budget& budget);

  /// A few lists for that room, none of which has been judged.
  std::vector<std::vector<Placement>> load(const Request& request, const Try& attempt);

  /// Where along the hold a load that starts at the front wall should start, for its balance.
  [[nodiscard]] Length balancing_shift(std::span<const Placement> boxes) const;
  [[nodiscard]] std::span<const int> rank_of_row() const { return problem_.rank_of_row; }
  /// The grid that every place must lie on.
  [[nodiscard]] Length cell() const { return problem_.cell; }

 private:
  [[nodiscard]] Block bounds_of(std::span<const Placement> step) const;
  [[nodiscard]] std::vector<Block> blocks_of(std::span<const Placement> boxes) const;
  [[nodiscard]] Stretch stretch_for(const Request& request) const;
  [[nodiscard]] Cell in_cells(Length length) const {
    return static_cast<Cell>(length / problem_.cell);
  }

  Problem problem_;
  Problem careful_;
  std::vector<int> kind_of_row_;
  const Scans& scans_;
  Budget& budget_;
};

}  // namespace estiva::heuristics
