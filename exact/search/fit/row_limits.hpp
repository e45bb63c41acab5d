#pragma once

#include <array>
#include <vector>

#include "exact/search/fit/placement_model.hpp"

namespace estiva::proof {

/// Boxes that are all apart along an axis stand in a row, which must fit the hold (Fekete and
/// Schepers 2004). The graphs see that too, but only for one order of the row at a time.
class RowLimits {
 public:
  RowLimits(Solver& solver, const PlacementModel& model);

  bool note(Literal literal);
  void open_level() { levels_.push_back(trail_.size()); }
  void backtrack(std::size_t level);

 private:
  /// Two boxes are apart along an axis; or, if `b` is kMostBoxes, `a` lies in its way number
  /// `axis`.
  struct Meaning {
    std::size_t axis = 0;
    std::size_t a = kMostBoxes;
    std::size_t b = kMostBoxes;
  };
  struct Axis {
    /// By box.
    std::vector<BoxSet> apart;
    std::vector<Length> least;
    std::vector<Length> length;
  };

  bool check_row(std::size_t axis, BoxSet row);
  static BoxSet overfill(const Axis& axis, BoxSet candidates, Length room);

  Solver* solver_;
  const PlacementModel* model_;
  /// By literal.
  std::vector<Meaning> meanings_;
  std::array<Axis, 3> axes_;
  /// By box: the literal of its orientation, once that is known.
  Literals ways_;
  std::vector<Meaning> trail_;
  std::vector<std::size_t> levels_;
  Literals causes_;
};

}  // namespace estiva::proof
