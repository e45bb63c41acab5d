#include "heuristics/rules/fall.hpp"

namespace estiva::heuristics {

// Within a block, each box but those at the edge is caught by the next, and what catches a top box
// also catches those under it.
int FallRule::count_uncaught(PlacedBlocks& placed, const Block& block, Direction toward) {
  const std::size_t axis = toward == Direction::front ? kX : kY;
  const std::size_t along = 1 - axis;
  const Cells& hold = placed.hold().size;
  const Region own = block.region();
  // A box comes down between a quarter and three quarters of its side away. These are in quarters
  // of a cell.
  const Area side = block.size[axis];
  const Area near = toward == Direction::right ? 4 * Area{own.high[axis]} + side
                                               : 4 * Area{own.low[axis]} - 3 * side;
  const Area far = near + 2 * side;
  if (near <= 0 || far >= 4 * Area{hold[axis]}) return 0;

  Region landing = own;
  landing.low[axis] = static_cast<Cell>(near / 4);
  landing.high[axis] = static_cast<Cell>(divide_up<Area>(far, 4));
  landing.low[kZ] = height_to_catch(placed.problem(), block);
  landing.high[kZ] = hold[kZ];
  const int boxes = block.copies[along];
  const int stop = placed.kind_of(block).stop;
  is_caught_.assign(static_cast<std::size_t>(boxes), 0);
  placed.for_each_meeting(landing, [&](const Region& other, const Kind& kind) {
    if (kind.stop < stop || shared_cells(other, landing, axis) <= 0) return;
    // It catches each box whose middle half it overlaps.
    const Area width = block.size[along];
    const Area from = 4 * Area{other.low[along] - own.low[along]};
    const Area to = 4 * Area{other.high[along] - own.low[along]};
    for (Area i = std::max<Area>(0, from / (4 * width)); i < boxes && (4 * i + 1) * width < to;
         ++i) {
      if ((4 * i + 3) * width > from) is_caught_[static_cast<std::size_t>(i)] = 1;
    }
  });
  return static_cast<int>(std::ranges::count(is_caught_, 0));
}

std::optional<Refusal> FallRule::check(PlacedBlocks& placed, const Block& block) {
  if (height_to_catch(placed.problem(), block) == 0) return std::nullopt;
  if (count_uncaught(placed, block, Direction::front) > 0) return Refusal{block.region()};
  if (count_uncaught(placed, block, Direction::left) > 0 ||
      count_uncaught(placed, block, Direction::right) > 0)
    return Refusal{block.region(), Refusal::Cure::neighbour};
  return std::nullopt;
}

double FallRule::shortfall(PlacedBlocks& placed) {
  double volume = 0;
  for (const Block& block : placed.blocks()) {
    const Cell height = height_to_catch(placed.problem(), block);
    if (height == 0) continue;
    const int layers = std::min(block.copies[kZ], divide_up(height, block.size[kZ]));
    for (const Direction toward : {Direction::front, Direction::left, Direction::right})
      volume += placed.kind_of(block).volume * layers * count_uncaught(placed, block, toward);
  }
  return volume / placed.hold().volume;
}

}  // namespace estiva::heuristics
