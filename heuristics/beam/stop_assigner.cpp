#include "heuristics/beam/stop_assigner.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace estiva::heuristics {
namespace {

/// A box that is loaded ahead of its position shuts the later stops out of all the room above it
/// and nearer the door. So being early is limited, and lowers a block's score at this rate.
constexpr double kMostEarly = 0.06;
constexpr double kEarlyCost = 40;
/// The rate for the positions that a block skips, though LIFO allows them.
constexpr double kSkipCost = 3;

/// The position that suits a place, if the stops are to last from the front wall to the door. They
/// lie in slanting layers, so a high place suits a higher position.
double position_due(const Region& region, const Cells& hold) {
  constexpr double kSlant = 1.2;
  constexpr double kPace = 1.1;
  constexpr double kHeadStart = 0.05;
  return kPace * (region.high[kX] + kSlant * region.low[kZ]) / hold[kX] + kHeadStart;
}

}  // namespace

StopAssigner::StopAssigner(const Problem& problem, const Hold& hold,
                           std::span<const std::size_t> shapes, std::span<const Lot> offer)
    : problem_(&problem), hold_(hold.size), starts_(std::ranges::max(shapes) + 2) {
  const auto shape_of = [&](const Lot& lot) { return shapes[static_cast<std::size_t>(lot.kind)]; };
  double all = 0;
  for (const Lot& lot : offer) {
    starts_[shape_of(lot) + 1] += static_cast<std::size_t>(lot.count);
    all += problem.kind(lot.kind).volume * lot.count;
  }
  for (std::size_t shape = 0; shape + 1 < starts_.size(); ++shape) {
    if (starts_[shape + 1] > 0)
      shape_offer_.push_back({static_cast<int>(shape), static_cast<int>(starts_[shape + 1])});
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  kinds_.resize(starts_.back());
  positions_.resize(starts_.back());

  std::vector<std::size_t> next = starts_;
  double volume = 0;
  Position position = 0;
  int rank = problem.kind(offer.front().kind).rank;
  for (const Lot& lot : offer) {
    const Kind& kind = problem.kind(lot.kind);
    // No two stops share a position, however small the first.
    if (kind.rank != rank)
      position =
          std::max(static_cast<Position>(volume / all), std::nextafter(position, Position{2}));
    rank = kind.rank;
    volume += kind.volume * lot.count;
    for (int i = 0; i < lot.count; ++i) {
      const std::size_t box = next[shape_of(lot)]++;
      kinds_[box] = lot.kind;
      positions_[box] = position;
    }
  }
}

/// The positions that LIFO allows at a place. They start at the last of any block under or in front
/// of it, and end at the first of any block above it or nearer the door.
StopAssigner::Positions StopAssigner::allowed(const Assignment& assignment, const Columns& placed,
                                              const Region& region) {
  Positions allowed{0, 2};
  for (std::size_t i = 0; i < placed.size(); ++i) {
    if (placed.low(i, kY) >= region.high[kY] || placed.high(i, kY) <= region.low[kY]) continue;
    const Region other = placed.region(i);
    const bool is_in_column = shared_cells(other, region, kX) > 0;
    if (!is_in_column && shared_cells(other, region, kZ) <= 0) continue;
    const std::size_t axis = is_in_column ? kZ : kX;
    if (other.low[axis] < region.low[axis]) {
      allowed.first = std::max(allowed.first, assignment.positions[i].last);
    } else {
      allowed.last = std::min(allowed.last, assignment.positions[i].first);
    }
  }
  return allowed;
}

std::size_t StopAssigner::first_from(int shape, Position position) const {
  const auto start = [&](int it) {
    return positions_.begin() + static_cast<std::ptrdiff_t>(starts_[static_cast<std::size_t>(it)]);
  };
  return static_cast<std::size_t>(std::lower_bound(start(shape), start(shape + 1), position) -
                                  positions_.begin());
}

float StopAssigner::suitability(const Assignment& assignment, const Columns& placed,
                                const Block& block) const {
  const Region region = block.region();
  const Positions positions = allowed(assignment, placed, region);
  const std::size_t end = starts_[static_cast<std::size_t>(block.kind) + 1];
  std::size_t box = first_from(block.kind, positions.first);
  for (int wanted = block.count(); wanted > 0; ++box) {
    if (box == end || positions_[box] > positions.last) return 0;
    wanted -= assignment.is_taken[box] == 0 ? 1 : 0;
  }
  const double position = positions_[box - 1];
  const double early = std::max(0.0, position - position_due(region, hold_));
  // On the floor, refusing it could leave the truck empty.
  if (region.low[kZ] > 0 && early > kMostEarly) return 0;
  return static_cast<float>(
      std::exp(-kEarlyCost * early - kSkipCost * (position - positions.first)));
}

void StopAssigner::assign(Assignment& assignment, const Columns& placed, const Block& block,
                          std::vector<int>* assigned) const {
  std::size_t box = first_from(block.kind, allowed(assignment, placed, block.region()).first);
  Positions& positions = assignment.positions.emplace_back();
  for (int copy = 0; copy < block.count(); ++copy) {
    while (assignment.is_taken[box] != 0) ++box;
    assignment.is_taken[box] = 1;
    if (copy == 0) positions.first = positions_[box];
    positions.last = positions_[box];
    if (assigned != nullptr) assigned->push_back(kinds_[box]);
  }
}

std::vector<Block> StopAssigner::with_stops(std::span<const Block> of_shapes) const {
  std::vector<Block> boxes;
  Assignment assignment = empty_assignment();
  Columns placed;
  for (const Block& block : of_shapes) {
    std::vector<int> assigned;
    assign(assignment, placed, block, &assigned);
    placed.push_back(block.region(), 0);
    // Boxes are taken across, then up, then toward the door, so none blocks one that follows it.
    for (int copy = 0; copy < block.count(); ++copy) {
      Block box{assigned[static_cast<std::size_t>(copy)], block.low, block.size};
      int rest = copy;
      for (const std::size_t axis : {kY, kZ, kX}) {
        box.low[axis] += rest % block.copies[axis] * block.size[axis];
        rest /= block.copies[axis];
      }
      boxes.push_back(box);
    }
  }
  std::ranges::stable_sort(boxes, {},
                           [&](const Block& box) { return -problem_->kind(box.kind).rank; });
  return boxes;
}

}  // namespace estiva::heuristics
