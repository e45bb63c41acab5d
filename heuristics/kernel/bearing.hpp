#pragma once

#include <optional>
#include <vector>

#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// The weight on top of every column of boxes in a load, for `max_load`. Within a block each box
/// stands squarely on the next, so a column's lowest box bears the most, and only it is followed.
///
/// No block may be put in touch with one above it: what a column rests on is then fixed, and weight
/// only ever flows to columns placed earlier.
class Bearing {
 public:
  explicit Bearing(const Problem& problem) : problem_(&problem) {}

  /// The place of a column that the block would crush, if there is one.
  [[nodiscard]] std::optional<Region> crushed_by(const Block& block);
  void place(const Block& block);

  /// To go back to an earlier moment: keep so many blocks, link() those that had followed, and then
  /// put back the loads.
  void keep(std::size_t blocks);
  void link(const Block& block);
  [[nodiscard]] std::vector<double>& loads() { return loads_; }
  [[nodiscard]] const std::vector<double>& loads() const { return loads_; }

 private:
  struct Rest {
    std::uint32_t column;
    double share;
  };

  struct Column {
    /// The kg that its top may take.
    double strength;
    /// Its rests end here in `rests_`, and start where those of the column before end.
    std::size_t rests_end;
  };

  struct Entry {
    Block block;
    Region region;
    std::size_t first_column;
    /// Whether it, or anything under it, has a limit. Weight need not be followed into the others.
    bool is_limited;
  };

  void add_rests(const Region& base);
  /// Passes the last block's weight down. Returns the first column that it crushes, or else none.
  std::optional<std::size_t> pass_down(bool for_good);
  [[nodiscard]] std::size_t rests_begin(std::size_t column) const {
    return column == 0 ? 0 : columns_[column - 1].rests_end;
  }

  const Problem* problem_;
  std::vector<Entry> entries_;
  std::vector<Column> columns_;
  std::vector<Rest> rests_;
  /// Beside `columns_`: the kg on top, and the kg more that is on its way down.
  std::vector<double> loads_;
  std::vector<double> added_;
  /// The entries under the block being linked.
  std::vector<std::size_t> under_;
};

}  // namespace estiva::heuristics
