#include "heuristics/beam/room_taken.hpp"

#include <ranges>

namespace estiva::heuristics {

double share_taken(const Problem& problem, const Cells& hold, std::span<const Block> blocks) {
  // It follows a grid of lines along the hold.
  constexpr Area kLines = 16;
  constexpr double kLostAbove = 0.5;
  const auto first_line = [&](std::size_t axis, Cell at) {
    return static_cast<std::size_t>((2 * kLines * at + hold[axis]) / (2 * Area{hold[axis]}));
  };
  // By y and z: how far towards the door the blocks come whose top is just above that line.
  std::array<std::array<Cell, kLines>, kLines> ends{};
  for (const Block& block : blocks) {
    const Region region = block.region();
    const std::size_t top = std::max<std::size_t>(first_line(kZ, region.high[kZ]), 1) - 1;
    for (std::size_t y = first_line(kY, region.low[kY]); y < first_line(kY, region.high[kY]); ++y)
      ends[y][top] = std::max(ends[y][top], region.high[kX]);
  }
  double taken = 0;
  for (const std::array<Cell, kLines>& column : ends) {
    const Cell farthest = std::ranges::max(column);
    Cell face = farthest - problem.reach;
    for (const Cell end : std::views::reverse(column)) {
      face = std::max(face, end);
      taken += face + kLostAbove * (farthest - face);
    }
  }
  return taken / (kLines * kLines) / hold[kX];
}

}  // namespace estiva::heuristics
