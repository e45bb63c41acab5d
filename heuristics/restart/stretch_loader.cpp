#include "heuristics/restart/stretch_loader.hpp"

#include <numeric>

#include "core/steps.hpp"
#include "heuristics/convert/problem_of.hpp"
#include "heuristics/convert/to_plan.hpp"
#include "heuristics/geometry/merging.hpp"
#include "heuristics/rules/shift.hpp"
#include "heuristics/walls/wall_search.hpp"

namespace estiva::heuristics {
namespace {

std::span<const Placement> boxes_in(const StretchLoader::Request& request, std::size_t wall) {
  const StandingWall& it = request.walls[wall];
  return request.boxes.subspan(it.first, it.end - it.first);
}

}  // namespace

StretchLoader::StretchLoader(const Shipment& shipment, const TruckLoad& load, const Scans& scans,
                             Budget& budget)
    : problem_(problem_of(shipment, {}, grid_of(std::span(&load, 1)), std::span(&load, 1))),
      careful_(
          avoiding(problem_, hazards_apply(shipment.rules) ? HazardSet::faults() : HazardSet{})),
      kind_of_row_(shipment.boxes.size()),
      scans_(scans),
      budget_(budget) {
  for (int kind = 0; kind < std::ssize(problem_.kinds); ++kind)
    kind_of_row_[problem_.rows_of(kind).front().index] = kind;
}

Block StretchLoader::bounds_of(std::span<const Placement> step) const {
  Cuboid hull = step.front().place;
  for (const Placement& box : step) hull = hull_of(hull, box.place);
  Block block{kind_of_row_[step.front().box]};
  for (const std::size_t axis : kAxes) {
    block.low[axis] = in_cells(hull.low[axis]);
    block.size[axis] = std::max(1, in_cells(step.front().place.size()[axis]));
    block.copies[axis] = in_cells(hull.size()[axis]) / block.size[axis];
  }
  return block;
}

std::vector<Block> StretchLoader::blocks_of(std::span<const Placement> boxes) const {
  std::vector<Block> blocks;
  blocks.reserve(boxes.size());
  for (const Placement& box : boxes) blocks.push_back(bounds_of({&box, 1}));
  return merged(std::move(blocks));
}

Length StretchLoader::balancing_shift(std::span<const Placement> boxes) const {
  return shift_of(careful_, careful_.holds.front(), blocks_of(boxes))[kX];
}

Stretch StretchLoader::stretch_for(const Request& request) const {
  Stretch stretch{
      .start = in_cells(request.from), .end = in_cells(request.to), .closes_up = request.closes_up};
  if (request.first > 0) stretch.behind = blocks_of(boxes_in(request, request.first - 1));
  if (request.end < request.walls.size()) {
    stretch.ahead = blocks_of(boxes_in(request, request.end));
    for (Block& block : stretch.ahead)
      block.low[kX] += in_cells(request.to - request.walls[request.end].from);
  }
  std::int64_t most_steps = problem_.rules.max_steps.value_or(INT32_MAX);
  const double middle = problem_.holds.front().size[kY] / 2.0;
  for (std::size_t wall = 0; wall < request.walls.size(); ++wall) {
    if (wall >= request.first && wall < request.end) {
      for (const std::span<const Placement> step : steps_in(boxes_in(request, wall)))
        stretch.earlier.push_back(
            {bounds_of(step), static_cast<int>(step.size()), request.fixed->has_any_of(step)});
      continue;
    }
    most_steps -= request.walls[wall].steps;
    for (const auto& [row, place] : boxes_in(request, wall))
      stretch.lean += problem_.kind(kind_of_row_[row]).weight.approximate() *
                      (in_cells(place.low[kY] + place.high[kY]) / 2.0 - middle);
  }
  stretch.most_steps = static_cast<int>(most_steps);
  return stretch;
}

std::vector<std::vector<Placement>> StretchLoader::load(const Request& request,
                                                        const Try& attempt) {
  Stretch stretch = stretch_for(request);
  if (!stretch.ahead.empty()) {
    stretch.last_fill = attempt.last_fill;
    stretch.spread_fill = attempt.spread_fill;
  }
  std::vector<Lot> lots;
  for (const EarlierStep& step : stretch.earlier) add_lots(lots, {{step.bounds.kind, step.count}});
  for (std::size_t row = 0; row < request.added.size(); ++row) {
    if (request.added[row] > 0)
      add_lots(lots, {{kind_of_row_[row], static_cast<int>(request.added[row])}});
  }
  const Hold& hold = problem_.holds.front();
  const double room = hold.volume * (stretch.end - stretch.start) / hold.size[kX];
  if (lots.empty() || volume_of(problem_, lots) > room) return {};
  WallSearch search(attempt.allows_hazards ? problem_ : careful_, scans_, budget_, 0, lots,
                    std::move(stretch));
  std::vector<std::vector<Placement>> lists;
  for (const std::vector<Block>& blocks : search.reload(attempt.effort, attempt.thrift)) {
    TruckLoad load;
    for (const Block& block : blocks) add_boxes(problem_, block, {}, load);
    lists.push_back(std::move(load.boxes));
  }
  return lists;
}

}  // namespace estiva::heuristics
