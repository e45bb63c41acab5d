#include "heuristics/patterns/layer_table.hpp"

#include <algorithm>

#include "core/bounds/pallet.hpp"

namespace estiva::heuristics {
namespace {

/// These keep the straight cuts within some 20 ms.
constexpr std::size_t kMostLayerLengths = 600;
constexpr std::size_t kMostRectangles = 40'000;
/// Five blocks are not tried on a rectangle that would take more steps.
constexpr std::size_t kMostStepsInFive = 4'000'000;

std::array<RowLengths, 2> layer_lengths(const Sides& floor, const Cells& box) {
  const std::span<const Cell> sides = std::span(box).first(2);
  const std::size_t shorter = floor[kX] < floor[kY] ? kX : kY;
  RowLengths few(sides, floor[shorter], kMostLayerLengths / 3);
  RowLengths many(sides, floor[1 - shorter],
                  std::min(kMostLayerLengths, kMostRectangles / few.size()));
  if (shorter == kX) return {std::move(few), std::move(many)};
  return {std::move(many), std::move(few)};
}

}  // namespace

LayerTable::LayerTable(const Sides& floor, const Cells& box)
    : box_(box),
      lengths_(layer_lengths(floor, box)),
      counts_(lengths_[kX].size() * lengths_[kY].size()),
      cuts_(counts_.size()) {
  for (std::size_t place = 0; place < counts_.size(); ++place)
    counts_[place] = grid_for(sides_at(place)).count();
  cut_all_straight();
}

int LayerTable::most(const Sides& sides) const {
  return static_cast<int>(bounds::most_by_bars({sides[kX], sides[kY]}, {box_[kX], box_[kY]}));
}

Block LayerTable::grid_for(const Sides& sides) const {
  const auto grid = [&](Cell x, Cell y) {
    return Block{0, {}, {x, y, box_[kZ]}, {sides[kX] / x, sides[kY] / y, 1}};
  };
  const Block straight = grid(box_[kX], box_[kY]);
  const Block turned = grid(box_[kY], box_[kX]);
  return turned.count() > straight.count() ? turned : straight;
}

void LayerTable::cut_all_straight() {
  for (std::size_t place = 0; place < counts_.size(); ++place) cut_straight(place);
}

void LayerTable::cut_straight(std::size_t place) {
  const Sides sides = sides_at(place);
  const int bound = most(sides);
  const std::array<std::size_t, 2> strides{lengths_[kY].size(), 1};
  for (const std::size_t axis : {kX, kY}) {
    const RowLengths& lengths = lengths_[axis];
    const std::size_t line = place - lengths.within(sides[axis]) * strides[axis];
    std::size_t i = 1;
    for (; i < lengths.size() && lengths[i] <= sides[axis] / 2 && counts_[place] < bound; ++i) {
      const int both = counts_[line + i * strides[axis]] +
                       counts_[line + lengths.within(sides[axis] - lengths[i]) * strides[axis]];
      if (both <= counts_[place]) continue;
      counts_[place] = both;
      cuts_[place] = {};
      cuts_[place].first[axis] = lengths[i];
    }
    steps_ += static_cast<std::int64_t>(i) + 10;
  }
}

bool LayerTable::improve(std::int64_t steps) {
  const std::int64_t last_step = steps_ + steps;
  // Five blocks on the whole floor mostly settle it, so they are tried before and between the rest.
  if (next_ == 0) {
    next_ = 1;
  } else {
    for (; next_ < counts_.size() && steps_ < last_step; ++next_) {
      cut_straight(next_);
      cut_in_five(next_);
    }
    for (std::size_t place = next_; place < counts_.size(); ++place) cut_straight(place);
  }
  cut_in_five(counts_.size() - 1);
  return next_ < counts_.size();
}

void LayerTable::cut_in_five(std::size_t place) {
  const Sides sides = sides_at(place);
  const int bound = most(sides);
  if (counts_[place] >= bound) return;
  const std::vector<Cell> xs = lengths_[kX].cuts_of(place / lengths_[kY].size());
  const std::vector<Cell> ys = lengths_[kY].cuts_of(place % lengths_[kY].size());
  if (xs.size() * xs.size() * ys.size() / 4 > kMostStepsInFive) return;
  y_places_.clear();
  for (const Cell y : ys)
    y_places_.push_back({lengths_[kY].within(y), lengths_[kY].within(sides[kY] - y)});
  wastes_.resize(ys.size());
  for (std::size_t i = 0; i < xs.size(); ++i) {
    // The other half of the pairs give the same patterns, turned round.
    for (std::size_t k = i + 1; k < xs.size() && xs[k] <= sides[kX] - xs[i]; ++k) {
      if (counts_[place] < bound) cut_in_five_at(place, xs[i], xs[k], ys);
    }
  }
}

/// A better layer has little area to waste, which rules most pairs of cuts out.
void LayerTable::cut_in_five_at(std::size_t place, Cell x1, Cell x2, const std::vector<Cell>& ys) {
  const auto [length, width] = sides_at(place);
  const auto line_of = [&](Cell x) { return &counts_[place_of({x, 0})]; };
  const std::array lines{line_of(x2), line_of(x1), line_of(length - x2), line_of(length - x1)};
  std::array<Area, 2> least{INT64_MAX / 2, INT64_MAX / 2};
  for (std::size_t i = 0; i < ys.size(); ++i) {
    const auto [near, far] = y_places_[i];
    const Area front = Area{x2} * ys[i] + Area{x1} * (width - ys[i]);
    wastes_[i] = {front - base() * (lines[0][near] + lines[1][far]),
                  Area{length - x2} * ys[i] + Area{length - x1} * (width - ys[i]) -
                      base() * (lines[2][near] + lines[3][far])};
    least = {std::min(least[0], wastes_[i][0]), std::min(least[1], wastes_[i][1])};
  }
  steps_ += 2 * std::ssize(ys) + 10;
  Area spare = Area{length} * width - base() * (counts_[place] + 1);
  const int* middles = line_of(x2 - x1);
  for (std::size_t i = 0; i < ys.size() && least[0] + least[1] <= spare; ++i) {
    if (wastes_[i][0] + least[1] > spare) continue;
    steps_ += static_cast<std::int64_t>(ys.size() - i);
    for (std::size_t k = i + 1; k < ys.size(); ++k) {
      Area waste = wastes_[i][0] + wastes_[k][1];
      if (waste > spare) continue;
      waste +=
          Area{x2 - x1} * (ys[k] - ys[i]) - base() * middles[lengths_[kY].within(ys[k] - ys[i])];
      if (waste > spare) continue;
      counts_[place] = static_cast<int>((Area{length} * width - waste) / base());
      cuts_[place] = {{x1, ys[i]}, {x2, ys[k]}};
      spare = waste - base();
    }
  }
}

std::vector<Block> LayerTable::blocks(const Sides& sides) const {
  std::vector<Block> blocks;
  std::vector<std::pair<Sides, Sides>> open{{{}, sides}};
  while (!open.empty()) {
    const Sides low = open.back().first;
    const std::size_t place = place_of(open.back().second);
    open.pop_back();
    const auto add = [&](Cell x, Cell y, Cell to_x, Cell to_y) {
      open.emplace_back(Sides{low[kX] + x, low[kY] + y}, Sides{to_x - x, to_y - y});
    };
    const auto [length, width] = sides_at(place);
    const auto [x1, y1] = cuts_[place].first;
    const auto [x2, y2] = cuts_[place].second;
    if (x2 > 0) {
      add(0, 0, x2, y1);
      add(0, y1, x1, width);
      add(x1, y1, x2, y2);
      add(x2, 0, length, y2);
      add(x1, y2, length, width);
    } else if (x1 + y1 > 0) {
      add(0, 0, x1 > 0 ? x1 : length, y1 > 0 ? y1 : width);
      add(x1, y1, length, width);
    } else if (counts_[place] > 0) {
      blocks.push_back(grid_for({length, width}));
      blocks.back().low = {low[kX], low[kY], 0};
    }
  }
  return blocks;
}

}  // namespace estiva::heuristics
