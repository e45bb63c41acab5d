#pragma once

#include <span>
#include <vector>

#include "heuristics/geometry/grid.hpp"

namespace estiva::heuristics {

/// The lengths that a row of boxes can have, ascending from 0. The literature calls them normal
/// points. Any pattern can be pushed together until its boxes start at such lengths, so a table of
/// patterns needs no other sizes.
class RowLengths {
 public:
  /// Where there are more than `most_lengths`, those of rows that mix the sides most are left out.
  RowLengths(std::span<const Cell> sides, Cell longest, std::size_t most_lengths);

  [[nodiscard]] std::size_t size() const { return lengths_.size(); }
  [[nodiscard]] std::size_t last() const { return lengths_.size() - 1; }
  [[nodiscard]] Cell operator[](std::size_t i) const { return lengths_[i]; }

  /// The place of the longest row within this length.
  [[nodiscard]] std::size_t within(Cell length) const {
    std::size_t i = first_in_bucket_[static_cast<std::size_t>(length >> shift_)];
    while (i < last() && lengths_[i + 1] <= length) ++i;
    return i;
  }

  /// Where it is worth cutting the i-th length, ascending and without its two ends. These are the
  /// raster points of Scheithauer and Terno (1996).
  [[nodiscard]] std::vector<Cell> cuts_of(std::size_t i) const;

 private:
  std::vector<Cell> lengths_;
  int shift_ = 0;
  std::vector<std::uint32_t> first_in_bucket_;
};

}  // namespace estiva::heuristics
