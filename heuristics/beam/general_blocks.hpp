// What the beam places: blocks of one kind, and blocks joined face to face with next to no gaps.
#pragma once

#include <boost/container/small_vector.hpp>
#include <vector>

#include "heuristics/beam/pressure.hpp"
#include "heuristics/budget.hpp"
#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// Boxes that all rules treat alike, in a valid arrangement.
// NOLINTNEXTLINE(bugprone-exception-escape): small_vector does not declare its move noexcept.
struct GeneralBlock {
  Cells size{};
  /// The solid rectangle of its roof, from the low corner, along x and y.
  std::array<Cell, 2> roof{};
  /// With this much of its base supported, each of its boxes has its share, wherever the gap is.
  Area support = 0;
  double volume = 0;
  /// Placed from the general block's low corner, each after what it rests on.
  boost::container::small_vector<Block, 2> blocks;
  /// In the order of the kinds.
  boost::container::small_vector<Lot, 2> lots;
  Pressure pressure;
  /// Of the boxes at its bottom.
  Area least_base = 0;
};

struct BlockGeneration {
  /// About how many to make.
  std::size_t most = 0;
  /// The share of a joined general block that its boxes must fill. Above 1, none are joined.
  double least_fill = 1;
  /// The share of a lot that one block may take, if that is more than a few boxes.
  double most_share = 1;
};

/// `lots` are of one rank, and in the order of the kinds.
std::vector<GeneralBlock> make_general_blocks(const Problem& problem, const Hold& hold,
                                              std::span<const Lot> lots,
                                              const BlockGeneration& generation,
                                              const Budget& budget);

}  // namespace estiva::heuristics
