#include "heuristics/rules/fall.hpp"

namespace estiva::heuristics {

namespace {

/// Counts the top boxes along one edge of a block that could fall. Within a block, each box but
/// those at the edge is caught by the next, and what catches a top box also catches those under it.
/// `for_each_meeting` visits at least the blocks that touch a region.
template <class Neighbours>
int count_uncaught_among(const Problem& problem, const Cells& hold, const Block& block,
                         Direction toward, std::vector<char>& is_caught,
                         Neighbours for_each_meeting) {
  const std::size_t axis = toward == Direction::front ? kX : kY;
  const std::size_t along = 1 - axis;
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
  landing.low[kZ] = FallRule::height_to_catch(problem, block);
  landing.high[kZ] = hold[kZ];
  const int boxes = block.copies[along];
  const int stop = problem.kind(block.kind).stop;
  is_caught.assign(static_cast<std::size_t>(boxes), 0);
  for_each_meeting(landing, [&](const Region& other, const Kind& kind) {
    if (kind.stop < stop || shared_cells(other, landing, axis) <= 0) return;
    // It catches each box whose middle half it overlaps.
    const Area width = block.size[along];
    const Area from = 4 * Area{other.low[along] - own.low[along]};
    const Area to = 4 * Area{other.high[along] - own.low[along]};
    for (Area i = std::max<Area>(0, from / (4 * width)); i < boxes && (4 * i + 1) * width < to;
         ++i) {
      if ((4 * i + 3) * width > from) is_caught[static_cast<std::size_t>(i)] = 1;
    }
  });
  return static_cast<int>(std::ranges::count(is_caught, 0));
}

}  // namespace

int FallRule::count_uncaught(PlacedBlocks& placed, const Block& block, Direction toward) {
  return count_uncaught_among(
      placed.problem(), placed.hold().size, block, toward, is_caught_,
      [&](const Region& landing, auto visit) { placed.for_each_meeting(landing, visit); });
}

bool FallRule::is_caught(const Problem& problem, const Hold& hold, const Block& block,
                         Direction toward, std::span<const Block> others) {
  const auto for_each_meeting = [&](const Region& landing, auto visit) {
    for (const Block& other : others) {
      if (const Region its = other.region();
          its.high[kZ] >= landing.low[kZ] && shared_floor(its, landing) > 0)
        visit(its, problem.kind(other.kind));
    }
  };
  return height_to_catch(problem, block) == 0 ||
         count_uncaught_among(problem, hold.size, block, toward, is_caught_, for_each_meeting) == 0;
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
