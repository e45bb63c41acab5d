#include "heuristics/rules/balance.hpp"

#include "heuristics/rules/fall.hpp"
#include "heuristics/rules/reach.hpp"

namespace estiva::heuristics {
namespace {

/// Only along the hold, since two shifts that are each clear may not be so together.
Shifts clear_of_obstacles(const Hold& hold, const Region& region, std::size_t axis, double cell) {
  if (axis != kX) return {0, 0};
  Shifts clear;
  for (const Region& obstacle : hold.obstacles) {
    if (shared_cells(obstacle, region, kY) <= 0) continue;
    if (obstacle.high[kZ] == region.low[kZ] && shared_cells(obstacle, region, kX) > 0)
      return {0, 0};
    if (shared_cells(obstacle, region, kZ) <= 0) continue;
    if (obstacle.low[kX] >= region.high[kX]) {
      clear.most = std::min(clear.most, cell * (obstacle.low[kX] - region.high[kX]));
    } else {
      clear.least = std::max(clear.least, cell * (obstacle.high[kX] - region.low[kX]));
    }
  }
  return clear;
}

/// The shifts that keep the block inside, and near enough to any wall that catches its boxes.
Shifts freedom_of(const Problem& problem, const Hold& hold, const Block& block, std::size_t axis,
                  HazardSet avoided) {
  if (!hold.kept.empty()) return {0, 0};
  const auto cell = static_cast<double>(problem.cell);
  const double before = cell * block.low[axis];
  const double after = cell * (hold.size[axis] - block.region().high[axis]);
  // A narrow box may be reached from an aisle along the wall, which must stay wide enough.
  const double aisle = axis == kY && avoided.has(HazardKind::reach)
                           ? cell * ReachRule::margin_of(problem, block)
                           : 0;
  Shifts freedom{-std::max(0.0, before - aisle), std::max(0.0, after - aisle)};
  if (!hold.obstacles.empty())
    freedom = freedom & clear_of_obstacles(hold, block.region(), axis, cell);
  if (!avoided.has(HazardKind::fall) || FallRule::height_to_catch(problem, block) == 0)
    return freedom;
  const double caught_within = 0.75 * cell * block.size[axis];
  if (before <= caught_within) freedom.most = std::min(freedom.most, caught_within - before);
  if (axis == kY && after <= caught_within)
    freedom.least = std::max(freedom.least, after - caught_within);
  return freedom;
}

}  // namespace

void Moments::add(const Problem& problem, const Hold& hold, const Block& block, HazardSet avoided) {
  const Kind& kind = problem.kind(block.kind);
  auto stop = std::ranges::lower_bound(stops_, kind.stop, std::greater{}, &Stop::stop);
  // The first block has the whole width for its aisle, wherever it is shifted to.
  Change change{static_cast<std::size_t>(stop - stops_.begin()), std::nullopt,
                freedom_of(problem, hold, block, axis_,
                           changes_.empty() ? avoided.without({HazardKind::reach}) : avoided)};
  if (stop == stops_.end() || stop->stop != kind.stop) {
    // On the last leg, this block may be all that stands near the front wall.
    if (axis_ == kX && change.position == 0 && avoided.has(HazardKind::gap)) {
      const Length room = problem.limits.gap - block.low[kX] * problem.cell;
      change.freedom.most = std::min(change.freedom.most, static_cast<double>(room));
    }
    stop = stops_.insert(stop, {kind.stop});
  } else {
    change.before = *stop;
  }
  if (!changes_.empty()) change.freedom = change.freedom & changes_.back().freedom;
  changes_.push_back(change);
  const Region region = block.region();
  const double weight = kind.weight.approximate() * block.count();
  stop->cargo.weight += weight;
  stop->cargo.moment +=
      weight * (region.low[axis_] + 0.5 * region.extent(axis_)) * static_cast<double>(problem.cell);
}

void Moments::truncate(std::size_t blocks) {
  for (; changes_.size() > blocks; changes_.pop_back()) {
    const Change& change = changes_.back();
    if (change.before) {
      stops_[change.position] = *change.before;
    } else {
      stops_.erase(stops_.begin() + static_cast<std::ptrdiff_t>(change.position));
    }
  }
}

}  // namespace estiva::heuristics
