#include "heuristics/patterns/l_shapes.hpp"

namespace estiva::heuristics {
namespace {

using Piece = LShapes::Piece;
using Part = LShapes::Part;
using Division = LShapes::Division;

constexpr std::array kMirrorX{true, false};
constexpr std::array kMirrorY{false, true};
constexpr std::array kMirrorBoth{true, true};

// NOLINTBEGIN(misc-no-recursion): each part is smaller than its piece.

/// Offers each way to divide an L with a cut that turns at (x, y), until one is taken.
template <class Take>
bool divide_l(const Piece& piece, Cell x, Cell y, Take take) {
  const auto [length, width] = piece.outer;
  const auto [arm_x, arm_y] = piece.inner;
  const Part before{{{arm_x, width}, {x, width - y}}, {}, kMirrorY};
  const Part below{{{length, arm_y}, {length - x, y}}, {}, kMirrorX};
  if (x <= arm_x && y <= arm_y &&
      (take({Part{{{arm_x, width - y}, {x, width - arm_y}}, {0, y}, kMirrorY}, below}) ||
       take({Part{{piece.outer, {x, y}}},
             Part{{{length - x, width - y}, {arm_x - x, arm_y - y}}, {x, y}}}) ||
       take({before, Part{{{length - x, arm_y}, {length - arm_x, y}}, {x, 0}, kMirrorX}})))
    return true;
  if (x <= arm_x && y >= arm_y &&
      (take({Part{{{arm_x, width - arm_y}, {arm_x - x, width - y}}, {0, arm_y}, kMirrorBoth},
             Part{{{length, y}, {x, arm_y}}}}) ||
       take({before, Part{{{length - x, y}, {arm_x - x, arm_y}}, {x, 0}}})))
    return true;
  return x >= arm_x && y <= arm_y &&
         (take(
              {Part{{{x, width}, {arm_x, y}}},
               Part{
                   {{length - arm_x, arm_y}, {length - x, arm_y - y}}, {arm_x, 0}, kMirrorBoth}}) ||
          take({Part{{{x, width - y}, {arm_x, arm_y - y}}, {0, y}}, below}));
}

/// The same for a rectangle, where the cut turns once more, at one of `xs` or `ys`.
template <class Take>
bool divide_rectangle(const Sides& sides, const Sides& turn, const std::vector<Cell>& xs,
                      const std::vector<Cell>& ys, Take take) {
  const auto [length, width] = sides;
  const auto [x, y] = turn;
  for (const Cell x2 : xs) {
    if (x2 >= x && take({Part{{{x2, width}, {x, width - y}}, {}, kMirrorY},
                         Part{{{length - x, width}, {length - x2, y}}, {x, 0}, kMirrorX}}))
      return true;
  }
  for (const Cell y2 : ys) {
    if (y2 >= y && take({Part{{{length, width - y}, {x, width - y2}}, {0, y}, kMirrorY},
                         Part{{{length, y2}, {length - x, y}}, {}, kMirrorX}}))
      return true;
  }
  return false;
}

Area area_of(const Piece& piece) {
  return Area{piece.outer[kX]} * piece.outer[kY] -
         Area{piece.outer[kX] - piece.inner[kX]} * (piece.outer[kY] - piece.inner[kY]);
}

}  // namespace

std::optional<bool> LShapes::holds(int count, std::int64_t steps) {
  steps_left_ = steps;
  if (reaches(normalised({floor_, floor_}), count)) return true;
  return steps_left_ < 0 ? std::nullopt : std::optional(false);
}

/// Cuts each side down to a row's length. A piece with no corner missing has `inner` at `outer`.
Piece LShapes::normalised(const Piece& piece) const {
  Piece cut = piece;
  for (const std::size_t axis : {kX, kY}) {
    const RowLengths& lengths = table_->lengths(axis);
    cut.outer[axis] = lengths[lengths.within(piece.outer[axis])];
    cut.inner[axis] = lengths[lengths.within(piece.inner[axis])];
  }
  if (cut.inner[kX] == 0) cut.outer[kY] = cut.inner[kY];
  if (cut.inner[kY] == 0) cut.outer[kX] = cut.inner[kX];
  if (cut.inner[kX] == cut.outer[kX] || cut.inner[kY] == cut.outer[kY]) cut.inner = cut.outer;
  return cut;
}

std::uint64_t LShapes::key_of(const Piece& piece) const {
  std::uint64_t key = 0;
  for (const std::size_t axis : {kX, kY}) {
    const RowLengths& lengths = table_->lengths(axis);
    key = key << 32U | lengths.within(piece.outer[axis]) << 16U | lengths.within(piece.inner[axis]);
  }
  return key;
}

/// The better of the two straight cuts from the inner corner.
Division LShapes::into_rectangles(const Piece& piece) const {
  const auto [length, width] = piece.outer;
  const auto [x, y] = piece.inner;
  const auto part = [](const Sides& sides, const Sides& low) { return Part{{sides, sides}, low}; };
  if (table_->count({x, width}) + table_->count({length - x, y}) >=
      table_->count({length, y}) + table_->count({x, width - y}))
    return {part({x, width}, {}), part({length - x, y}, {x, 0})};
  return {part({length, y}, {}), part({x, width - y}, {0, y})};
}

int LShapes::most_by_area(const Piece& piece) const {
  return static_cast<int>(area_of(piece) / table_->base());
}

LShapes::Known& LShapes::known_of(const Piece& piece) {
  const auto [it, is_new] = known_.try_emplace(key_of(piece));
  if (is_new) {
    for (const Part& part : into_rectangles(piece))
      it->second.least += table_->count(part.piece.outer);
    it->second.most = std::min(most_by_area(piece), table_->most(piece.outer));
  }
  return it->second;
}

bool LShapes::reaches(const Piece& piece, int count) {
  Known& known = known_of(piece);
  if (count <= known.least || count > known.most) return count <= known.least;
  const auto cuts_along = [&](std::size_t axis) {
    std::vector<Cell> cuts =
        table_->lengths(axis).cuts_of(table_->lengths(axis).within(piece.outer[axis]));
    cuts.insert(cuts.end(), {0, piece.outer[axis]});
    return cuts;
  };
  const std::vector<Cell> xs = cuts_along(kX);
  const std::vector<Cell> ys = cuts_along(kY);
  const auto take = [&](const Division& division) {
    if (--steps_left_ < 0) return true;
    if (area_of(division[0].piece) == 0 || area_of(division[1].piece) == 0 ||
        !reaches_by(division, count))
      return false;
    known.least = count;
    known.division = division;
    return true;
  };
  for (const Cell x : xs) {
    for (const Cell y : ys) {
      if (piece.inner == piece.outer ? divide_rectangle(piece.outer, {x, y}, xs, ys, take)
                                     : divide_l(piece, x, y, take))
        return known.least >= count;
    }
  }
  if (steps_left_ >= 0) known.most = count - 1;
  return false;
}

bool LShapes::reaches_by(const Division& division, int count) {
  const Piece first = normalised(division[0].piece);
  const Piece second = normalised(division[1].piece);
  if (most_by_area(first) + most_by_area(second) < count) return false;
  steps_left_ -= 2;
  const Known& one = known_of(first);
  const Known& other = known_of(second);
  // The smaller part is the quicker to decide, and what it takes settles the other's share.
  const bool is_smaller = one.most <= other.most;
  for (int share = std::min(one.most, other.most);
       share + (is_smaller ? other : one).most >= count && steps_left_ >= 0; --share) {
    if (reaches(is_smaller ? first : second, share))
      return reaches(is_smaller ? second : first, count - share);
  }
  return false;
}

void LShapes::add_blocks(const Part& part, std::vector<Block>& blocks) const {
  const std::size_t first = blocks.size();
  const Piece piece = normalised(part.piece);
  const auto known = known_.find(key_of(piece));
  const std::optional<Division> division =
      known == known_.end() ? std::nullopt : known->second.division;
  if (!division && piece.inner == piece.outer) {
    std::ranges::copy(table_->blocks(piece.outer), std::back_inserter(blocks));
  } else {
    for (const Part& it : division.value_or(into_rectangles(piece))) add_blocks(it, blocks);
  }
  for (Block& block : std::span(blocks).subspan(first)) {
    for (const std::size_t axis : {kX, kY}) {
      if (part.is_mirrored[axis])
        block.low[axis] = part.piece.outer[axis] - block.region().high[axis];
      block.low[axis] += part.low[axis];
    }
  }
}

// NOLINTEND(misc-no-recursion)

std::vector<Block> LShapes::blocks() const {
  std::vector<Block> blocks;
  add_blocks({{floor_, floor_}}, blocks);
  return blocks;
}

}  // namespace estiva::heuristics
