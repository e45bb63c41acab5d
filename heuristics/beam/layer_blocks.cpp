#include "heuristics/beam/layer_blocks.hpp"

#include <algorithm>

#include "heuristics/patterns/layer_table.hpp"
#include "heuristics/rules/all_rules.hpp"

namespace estiva::heuristics {
namespace {

/// Longer blocks are mostly shorter ones in a row, and smaller boxes leave little to gain.
constexpr Cell kMostBoxesAlong = 6;
constexpr Cell kMostBoxesAcross = 12;
constexpr std::int64_t kFiveBlockSteps = 200'000;

GeneralBlock pile_of(const Problem& problem, int kind, const std::vector<Block>& layer,
                     int layers) {
  GeneralBlock pile{.lots = {{kind, 0}}};
  for (Block block : layer) {
    block.kind = kind;
    block.copies[kZ] = layers;
    for (const std::size_t axis : kAxes)
      pile.size[axis] = std::max(pile.size[axis], block.region().high[axis]);
    pile.lots.front().count += block.count();
    pile.blocks.push_back(block);
  }
  pile.volume = problem.kind(kind).volume * pile.lots.front().count;
  pile.least_base = Area{layer.front().size[kX]} * layer.front().size[kY];
  pile.support = problem.needs_support ? Area{pile.size[kX]} * pile.size[kY] : 0;
  pile.pressure.exerted =
      problem.kind(kind).weight.approximate() * layers / static_cast<double>(pile.least_base);
  return pile;
}

void add_piles(const Problem& problem, const Hold& hold, const Lot& lot, const Cells& box,
               std::vector<GeneralBlock>& piles) {
  const Cell width = hold.size[kY];
  const int most_layers =
      AllRules(problem).tallest_pile(problem.kind(lot.kind), hold.size[kZ] / box[kZ]);
  const auto length =
      static_cast<Cell>(std::min<Area>(hold.size[kX], Area{kMostBoxesAlong} * box[kX]));
  LayerTable table({length, width}, box);
  table.improve(0);
  table.improve(kFiveBlockSteps);
  for (std::size_t i = 1; i < table.lengths(kX).size(); ++i) {
    const Sides sides{table.lengths(kX)[i], width};
    if (table.is_plain_along_x(sides)) continue;
    const std::vector<Block> layer = table.blocks(sides);
    for (int layers = problem.needs_support ? most_layers : 1;
         layers <= std::min(most_layers, lot.count / table.count(sides)); ++layers)
      piles.push_back(pile_of(problem, lot.kind, layer, layers));
  }
}

}  // namespace

std::vector<GeneralBlock> layer_blocks(const Problem& problem, const Hold& hold, const Lot& lot) {
  std::vector<GeneralBlock> piles;
  const auto& orientations = problem.kind(lot.kind).orientations;
  for (const Orientation& orientation : orientations) {
    const Cells& box = orientation.size;
    const Cells turned{box[kY], box[kX], box[kZ]};
    if (box[kX] > box[kY] && holds(hold.size, box) && holds(hold.size, turned) &&
        hold.size[kY] / box[kY] <= kMostBoxesAcross &&
        std::ranges::count(orientations, turned, &Orientation::size) > 0)
      add_piles(problem, hold, lot, box, piles);
  }
  return piles;
}

}  // namespace estiva::heuristics
