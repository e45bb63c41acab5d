// What one truck is to take, as the wall search sees it.
#pragma once

#include <boost/container/static_vector.hpp>
#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

struct WallCargo {
  /// One way that a box may lie in this hold.
  struct Way {
    Cells size{};
    Area support = 0;
    /// The kg that may go on one box, and how many may stand on one another.
    double strength = 0;
    int tallest_pile = 0;
  };

  struct Row {
    int kind = 0;
    int count = 0;
    int rank = 0;
    int stop = 0;
    double volume = 0;
    double weight = 0;
    /// The most boxes in a pile that starts at one of these.
    int most_layers = 0;
    /// A random number, for hashing what has been loaded.
    std::uint64_t key = 0;
    boost::container::static_vector<Way, 6> ways;
    /// The room that one box is expected to cost. It is more for one that is hard to place, so that
    /// it is not left until last.
    double value = 0;
  };

  /// The truck must be able to take each of the lots.
  WallCargo(const Problem& the_problem, const Hold& the_hold, const std::vector<Lot>& lots);

  [[nodiscard]] const Row& row(int index) const { return rows[static_cast<std::size_t>(index)]; }

  const Problem& problem;
  const Hold& hold;
  /// In the order of loading.
  std::vector<Row> rows;
  double volume = 0;
  double weight = 0;
  /// Huge for cargo with no weight.
  double volume_a_kilogram = 0;
  /// The least that any box takes along each axis, and the mean side of a box.
  Cells least{INT32_MAX, INT32_MAX, INT32_MAX};
  double side = 0;
  /// No wall is deeper, unless one box is.
  Cell deepest = 0;
};

/// The boxes that are still to be loaded. A wall may take those of the first few rows that are not
/// finished, all of one rank.
class Waiting {
 public:
  struct Rest {
    int row = 0;
    int count = 0;
  };
  using Rests = boost::container::static_vector<Rest, 14>;

  explicit Waiting(const WallCargo& cargo) { refill(cargo); }

  void take(const WallCargo& cargo, std::size_t rest, int count) {
    hash_ += cargo.row(rests_[rest].row).key * static_cast<std::uint64_t>(count);
    rests_[rest].count -= count;
    if (rests_[rest].count > 0) return;
    rests_.erase(rests_.begin() + static_cast<std::ptrdiff_t>(rest));
    refill(cargo);
  }

  /// Empty once all is loaded.
  [[nodiscard]] const Rests& rests() const { return rests_; }
  /// The first row that is not yet on offer.
  [[nodiscard]] int next_row() const { return next_row_; }
  [[nodiscard]] std::uint64_t hash() const { return hash_; }

 private:
  void refill(const WallCargo& cargo) {
    for (; next_row_ < std::ssize(cargo.rows) && rests_.size() < Rests::capacity() &&
           (rests_.empty() || cargo.row(next_row_).rank == cargo.row(rests_.front().row).rank);
         ++next_row_)
      rests_.push_back({next_row_, cargo.row(next_row_).count});
  }

  Rests rests_;
  int next_row_ = 0;
  std::uint64_t hash_ = 0;
};

}  // namespace estiva::heuristics
