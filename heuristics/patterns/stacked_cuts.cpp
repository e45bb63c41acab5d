#include "heuristics/patterns/stacked_cuts.hpp"

#include <algorithm>
#include <cmath>

#include "heuristics/patterns/row_lengths.hpp"

namespace estiva::heuristics {
namespace {

/// These keep the table within 16 MB and about a tenth of a second.
constexpr std::size_t kMostRooms = 2'000'000;
constexpr std::size_t kMostLengthsAcross = 80;
constexpr std::size_t kMostLengthsAlong = 1200;
constexpr std::int64_t kRoomsAWork = 12;

RowLengths lengths_along(std::size_t axis, const Cells& hold,
                         std::span<const Orientation> orientations, std::size_t most) {
  std::vector<Cell> sides;
  for (const Orientation& it : orientations) {
    if (std::ranges::count(sides, it.size[axis]) == 0) sides.push_back(it.size[axis]);
  }
  return {sides, hold[axis], most};
}

class StackedCuts {
 public:
  StackedCuts(const Cells& hold, std::span<const Orientation> orientations, double support)
      : orientations_(orientations),
        zs_(lengths_along(kZ, hold, orientations, kMostLengthsAcross)),
        ys_(lengths_along(kY, hold, orientations, kMostLengthsAcross)),
        xs_(lengths_along(kX, hold, orientations,
                          std::min(kMostLengthsAlong, kMostRooms / zs_.size() / ys_.size()))),
        counts_(xs_.size() * ys_.size() * zs_.size()),
        choices_(counts_.size()) {
    Cell shortest = INT32_MAX;
    for (const Orientation& it : orientations)
      shortest = std::min({shortest, it.size[kX], it.size[kY]});
    // A box may hang over two edges at once.
    overhang_ = static_cast<Cell>((1 - std::sqrt(support)) * shortest);
    for (const Orientation& it : orientations) {
      std::vector<Grid>& grids = grids_along_x_.emplace_back();
      for (std::size_t x = 0; x < xs_.size(); ++x) grids.push_back(grid_of(xs_, x, it.size[kX]));
    }
  }

  bool fill(Budget& budget) {
    for (std::size_t z = 1; z < zs_.size(); ++z) {
      for (std::size_t y = 1; y < ys_.size(); ++y) {
        put_grids(y, z);
        cut_across(y, z);
        cut_along(y, z);
      }
      budget.count_work(static_cast<std::int64_t>(xs_.size() * ys_.size()) / kRoomsAWork);
      if (budget.is_interrupted()) return false;
    }
    return true;
  }

  [[nodiscard]] std::vector<Block> blocks() const {
    struct Room {
      Cells low;
      std::size_t x, y, z;
    };
    std::vector<Block> blocks;
    for (std::vector<Room> open{{{}, xs_.last(), ys_.last(), zs_.last()}}; !open.empty();) {
      const auto [low, x, y, z] = open.back();
      open.pop_back();
      if (counts_[line_of(y, z) + x] == 0) continue;
      const auto [axis, at] = choices_[line_of(y, z) + x];
      Cells next = low;
      if (axis == kX) {
        next[kX] += xs_[at];
        open.insert(open.end(), {{low, at, y, z}, {next, xs_.within(xs_[x] - xs_[at]), y, z}});
      } else if (axis == kY) {
        next[kY] += ys_[at];
        open.insert(open.end(), {{low, x, at, z}, {next, x, ys_.within(ys_[y] - ys_[at]), z}});
      } else {
        const Cells& size = orientations_[at].size;
        const Grid along = grids_along_x_[at][x];
        const Grid across = grid_of(ys_, y, size[kY]);
        blocks.push_back({0, low, size, {along.copies, across.copies, 1}});
        next[kZ] += size[kZ];
        open.push_back({next, along.above, across.above, zs_.within(zs_[z] - size[kZ])});
      }
    }
    return blocks;
  }

 private:
  /// A cut at a length along x or y, or for z a grid of an orientation.
  struct Choice {
    std::uint16_t axis = 0;
    std::uint16_t at = 0;
  };

  /// Along one axis: a grid's boxes, and the length of the room above it.
  struct Grid {
    Cell copies = 0;
    std::size_t above = 0;
  };

  [[nodiscard]] Grid grid_of(const RowLengths& lengths, std::size_t i, Cell side) const {
    const Cell spare = lengths[i] % side;
    return {lengths[i] / side, lengths.within(lengths[i] - std::max(0, spare - overhang_))};
  }

  [[nodiscard]] std::size_t line_of(std::size_t y, std::size_t z) const {
    return (z * ys_.size() + y) * xs_.size();
  }

  void offer(std::size_t place, int count, std::size_t axis, std::size_t at) {
    if (count <= counts_[place]) return;
    counts_[place] = count;
    choices_[place] = {static_cast<std::uint16_t>(axis), static_cast<std::uint16_t>(at)};
  }

  void put_grids(std::size_t y, std::size_t z) {
    const std::size_t line = line_of(y, z);
    for (std::size_t i = 0; i < orientations_.size(); ++i) {
      const Cells& size = orientations_[i].size;
      if (size[kZ] > zs_[z] || size[kY] > ys_[y]) continue;
      const Grid across = grid_of(ys_, y, size[kY]);
      const std::size_t above = line_of(across.above, zs_.within(zs_[z] - size[kZ]));
      for (std::size_t x = 1; x < xs_.size(); ++x) {
        const Grid& along = grids_along_x_[i][x];
        if (along.copies > 0)
          offer(line + x, along.copies * across.copies + counts_[above + along.above], kZ, i);
      }
    }
  }

  void cut_across(std::size_t y, std::size_t z) {
    const std::size_t line = line_of(y, z);
    for (std::size_t at = 1; at < y && ys_[at] <= ys_[y] / 2; ++at) {
      const std::size_t left = line_of(at, z);
      const std::size_t right = line_of(ys_.within(ys_[y] - ys_[at]), z);
      for (std::size_t x = 1; x < xs_.size(); ++x)
        offer(line + x, counts_[left + x] + counts_[right + x], kY, at);
    }
  }

  /// A knapsack, whose items are the lengths that neither a cut nor a shorter room serves as well.
  void cut_along(std::size_t y, std::size_t z) {
    const std::size_t line = line_of(y, z);
    items_.clear();
    for (std::size_t x = 1; x < xs_.size(); ++x) {
      bool is_item = counts_[line + x] > counts_[line + x - 1];
      for (const std::size_t at : items_) {
        const int both = counts_[line + at] + counts_[line + xs_.within(xs_[x] - xs_[at])];
        is_item = is_item && both < counts_[line + x];
        offer(line + x, both, kX, at);
      }
      if (is_item) items_.push_back(x);
    }
  }

  std::span<const Orientation> orientations_;
  RowLengths zs_;
  RowLengths ys_;
  RowLengths xs_;
  Cell overhang_ = 0;
  /// By orientation and length.
  std::vector<std::vector<Grid>> grids_along_x_;
  /// By room, with x running fastest.
  std::vector<int> counts_;
  std::vector<Choice> choices_;
  std::vector<std::size_t> items_;
};

}  // namespace

std::vector<Block> stacked_cuts(const Cells& hold, std::span<const Orientation> orientations,
                                double support, Budget& budget) {
  StackedCuts cuts(hold, orientations, support);
  return cuts.fill(budget) ? cuts.blocks() : std::vector<Block>{};
}

}  // namespace estiva::heuristics
