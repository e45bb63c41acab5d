#include "heuristics/restart/load_judge.hpp"

#include <algorithm>

#include "core/checker.hpp"
#include "core/hazards.hpp"
#include "heuristics/restart/standing_walls.hpp"

namespace estiva::heuristics {
namespace {

/// Whether the box cannot stay, whatever is put around it.
bool is_misplaced(FaultCode code) {
  using enum FaultCode;
  return std::ranges::count(std::array{orientation, outside, overlap, floor_only, obstacle}, code) >
         0;
}

/// Each place widened to the walls that it touches, and joined with any that it then meets.
std::vector<Span> walls_around(std::span<const Cuboid> places,
                               std::span<const StandingWall> walls) {
  std::vector<Span> spans;
  for (const Cuboid& place : places) {
    Span& span = spans.emplace_back(Span{place.low[kX], place.high[kX]});
    for (auto wall = std::ranges::upper_bound(walls, span.from, {}, &StandingWall::to);
         wall != walls.end() && wall->from < span.to; ++wall)
      span = {std::min(span.from, wall->from), std::max(span.to, wall->to)};
  }
  std::ranges::sort(spans, {}, &Span::from);
  std::vector<Span> joined;
  for (const Span& span : spans) {
    if (joined.empty() || span.from > joined.back().to) joined.push_back(span);
    joined.back().to = std::max(joined.back().to, span.to);
  }
  return joined;
}

}  // namespace

LoadJudge::LoadJudge(Shipment shipment)
    : shipment_(std::move(shipment)),
      is_safe_(std::exchange(shipment_.rules.safe, false)),
      reach_(HazardLimits(shipment_).reach) {}

/// A hole also leaves the boxes just after it free to fall.
bool LoadJudge::is_near(std::span<const Span> damage, const Placement& box) const {
  return std::ranges::any_of(damage, [&](const Span& it) {
    return box.place.high[kX] > it.from && box.place.low[kX] < it.to + reach_ / 2;
  });
}

std::vector<Span> LoadJudge::find_damage(std::vector<Placement>& boxes,
                                         std::span<const Cuboid> lost,
                                         std::span<const int> rank_of_row) {
  std::vector<bool> goes = out_of_turn(boxes, rank_of_row);
  std::vector<Cuboid> places(lost.begin(), lost.end());
  for (const Fault& fault : check_truck(shipment_, {0, boxes})) {
    if (fault.boxes.empty()) continue;
    const std::size_t box = fault.boxes.front().index;
    // Of two boxes out of turn, only one need go.
    if (std::ranges::none_of(fault.boxes, [&](const Fault::BoxAt& it) { return goes[it.index]; }))
      places.push_back(boxes[box].place);
    if (is_misplaced(fault.code)) goes[box] = true;
  }
  std::vector<Placement> staying;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    if (goes[i]) places.push_back(boxes[i].place);
    if (!goes[i]) staying.push_back(boxes[i]);
  }
  boxes = std::move(staying);
  const std::vector<StandingWall> walls = walls_in(boxes, reach_);
  const std::vector<Span> damage = walls_around(places, walls);
  for (const Hazard& hazard : find_hazards(shipment_, {0, boxes})) {
    if (hazard.box ? is_near(damage, boxes[*hazard.box]) : !damage.empty()) continue;
    if (!is_safe_ || hazard.kind == HazardKind::gap) {
      ++old_hazards_;
    } else if (hazard.box) {
      places.push_back(boxes[*hazard.box].place);
    }
  }
  return walls_around(places, walls);
}

std::optional<std::int64_t> LoadJudge::judge(const std::vector<Placement>& boxes,
                                             std::span<const Span> damage, bool is_whole) const {
  const TruckLoad load{0, boxes};
  for (const Fault& fault : check_truck(shipment_, load)) {
    if (fault.boxes.empty() ? is_whole : !is_near(damage, boxes[fault.boxes.front().index]))
      return std::nullopt;
  }
  std::int64_t hazards = 0;
  for (const Hazard& hazard : find_hazards(shipment_, load)) {
    if (hazard.box ? is_near(damage, boxes[*hazard.box]) : !is_whole) continue;
    if (is_safe_ && hazard.kind != HazardKind::gap) return std::nullopt;
    ++hazards;
  }
  return std::max<std::int64_t>(0, hazards - old_hazards_);
}

}  // namespace estiva::heuristics
