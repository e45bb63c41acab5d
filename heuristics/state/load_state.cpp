#include "heuristics/state/load_state.hpp"

#include <algorithm>

namespace estiva::heuristics {

void LoadState::reset(const Hold& hold) {
  rules_.truncate(0);
  placed_.reset(hold);
  for (const Block& block : hold.kept) put_back(block);
  kept_count_ = hold.kept.size();
}

bool LoadState::try_place(const Block& block, Leniency leniency) {
  if (!admits(block, leniency)) return false;
  put_back(block);
  return true;
}

bool LoadState::accepts(const Hold& hold, std::span<const Block> blocks) {
  reset(hold);
  for (const Block& block : blocks) {
    if (!try_place(block, {.open_sides = true, .imbalance = true})) return false;
  }
  return is_complete();
}

bool LoadState::survey_obstacles(const Kind& kind, const Cells& size, FloorMap& map) const {
  for (const Region& obstacle : hold().obstacles) {
    if (obstacle.high[kZ] == map.room().low[kZ] && shared_floor(obstacle, map.room()) > 0)
      map.add_top(obstacle, rules_.may_rest_on_obstacle(kind));
  }
  return !map.is_closed_to(size);
}

bool LoadState::survey(const Kind& kind, const Cells& size, FloorMap& map) {
  const Region& room = map.room();
  const auto is_allowed = [&](const Kind& its_kind, bool is_in_the_way) {
    return is_in_the_way ? rules_.may_block(its_kind, kind) : rules_.may_block(kind, its_kind);
  };
  bool is_open = hold().obstacles.empty() || survey_obstacles(kind, size, map);
  placed_.for_each_neighbour(room, kind.rank, [&](const Region& block, const Kind& its_kind) {
    // Once the room is closed, only the tops matter, for the map's footing.
    if (!is_open && block.high[kZ] != room.low[kZ]) return;
    if (shared_cells(block, room, kX) <= 0) {
      const bool is_nearer_the_door = block.low[kX] > room.low[kX];
      if (is_allowed(its_kind, is_nearer_the_door)) return;
      map.bar_lane(block);
    } else if (block.high[kZ] == room.low[kZ]) {
      const bool bears = rules_.may_rest_on(kind, its_kind);
      map.add_top(block, bears);
      if (bears) return;
    } else if (block.low[kZ] == room.high[kZ]) {
      if (rules_.may_rest_on(its_kind, kind)) return;
      map.bar(block);
    } else {
      const bool is_above = block.low[kZ] > room.low[kZ];
      if (is_allowed(its_kind, is_above)) return;
      map.bar(block);
    }
    is_open = is_open && !map.is_closed_to(size);
  });
  return is_open;
}

bool LoadState::fits(const Block& block) {
  const Kind& kind = placed_.kind_of(block);
  const Region region = block.region();
  const auto orientation = std::ranges::find(kind.orientations, block.size, &Orientation::size);
  if (orientation == kind.orientations.end() || !is_inside(region) ||
      allowance(kind, block.count()) < block.count() ||
      rules_.tallest_pile(kind, block.copies[kZ]) < block.copies[kZ] || placed_.overlaps(region))
    return false;
  if (!placed_.problem().has_contact_rules) return true;
  // The room is the block's own place, so anything that is barred closes it.
  map_.reset(region, {});
  return survey(kind, region.size(), map_) && is_supported(block, *orientation);
}

/// Each of the block's lowest boxes needs support of its own.
bool LoadState::is_supported(const Block& block, const Orientation& orientation) const {
  if (block.low[kZ] == 0 || orientation.support == 0) return true;
  const Area base = Area{block.size[kX]} * block.size[kY];
  const Area hanging = base * block.copies[kX] * block.copies[kY] - map_.footing();
  if (hanging <= base - orientation.support) return true;
  for (int x = 0; x < block.copies[kX]; ++x) {
    for (int y = 0; y < block.copies[kY]; ++y) {
      if (!map_.admits(orientation,
                       {block.low[kX] + x * block.size[kX], block.low[kY] + y * block.size[kY]}))
        return false;
    }
  }
  return true;
}

}  // namespace estiva::heuristics
