// What the beam places (Fanslau and Bortfeldt 2010): simple blocks of one kind, and blocks joined
// face to face with next to no gaps.
#pragma once

#include <boost/container/small_vector.hpp>
#include <vector>

#include "heuristics/beam/pressure.hpp"
#include "heuristics/budget.hpp"
#include "heuristics/model/problem.hpp"

namespace estiva::heuristics {

/// One or more simple blocks of one stop that are placed as a whole.
// NOLINTNEXTLINE(bugprone-exception-escape): small_vector does not declare its move noexcept.
struct GeneralBlock {
  Cells size{};
  /// The size of the solid rectangle at its top, from its low corner, along x and y.
  std::array<Cell, 2> roof{};
  /// With this much of its base supported, each of its boxes has enough, wherever the gap is.
  Area support = 0;
  double volume = 0;
  /// Placed from the general block's low corner, each after what it rests on.
  boost::container::small_vector<Block, 2> blocks;
  /// Its boxes.
  boost::container::small_vector<Lot, 2> lots;
  Pressure pressure;
  /// The smallest base among the boxes at its bottom.
  Area least_base = 0;
};

struct BlockGeneration {
  /// About how many to make.
  std::size_t most = 0;
  /// The share of a joined general block that its boxes must fill. Above 1, none are joined.
  double least_fill = 1;
  /// The share of a lot that one block may take, if that is more than a few boxes.
  double most_share = 1;
  /// How far a block may run on towards the door, past its first box.
  Cell most_depth = INT32_MAX - 1;
};

/// The lots must all be of one rank.
std::vector<GeneralBlock> make_general_blocks(const Problem& problem, const Hold& hold,
                                              std::span<const Lot> lots,
                                              const BlockGeneration& generation,
                                              const Budget& budget);

}  // namespace estiva::heuristics
