#include "heuristics/walls/wall_builder.hpp"

#include <algorithm>
#include <cmath>

#include "heuristics/random.hpp"

namespace estiva::heuristics {
namespace {

/// Counting down from `most` in strides of this, very small boxes get no more tries than others.
int stride_for(int most) {
  constexpr int kTries = 14;
  return 1 + most / kTries;
}

/// The share of its base on which the block's worst box stands. Zero if that is too little.
double firm_share_of(const WallCargo::Way& way, Cell over_end, Cell over_side) {
  const Area firm = Area{std::max(0, way.size[kX] - std::max(0, over_end))} *
                    std::max(0, way.size[kY] - std::max(0, over_side));
  return firm < way.support
             ? 0
             : static_cast<double>(firm) / static_cast<double>(Area{way.size[kX]} * way.size[kY]);
}

/// Every row needs one step, so the one that finishes it is free, and earns a little since the
/// row's last boxes would be hard to place later. A step of a single box is dearer.
double cost_of_step(int count, int waiting) {
  constexpr double kFinishing = -0.2;
  constexpr double kSingle = 0.5;
  return (count == waiting ? kFinishing : 1) + (count == 1 || waiting - count == 1 ? kSingle : 0);
}

}  // namespace

struct WallBuilder::Standing {
  const Draft& draft;
  const Space& space;
  /// The draft's score, without this space and without the cost of the wall's depth.
  double score;
  /// The section that the depth is paid for: all but the floor that is still free.
  double section;
};

/// Each space costs a step or so, and loses some room along its edges.
double WallBuilder::worth_of(Cell depth, Cell width, Cell z) const {
  const Cell height = std::min(site_.room.high[kZ], site_.ceiling) - z;
  if (width < least_[kY] || height < least_[kZ]) return 0;
  constexpr double kEdge = 0.1;
  const double edge = kEdge * cargo_.side;
  return std::max(0.0, depth * (width - edge) * (height - edge) - prices_.step);
}

/// Of what is left of the space beside a block, in a wall of this depth.
double WallBuilder::worth_beside(const Space& space, Cell taken, Cell depth) const {
  if (space.width - taken < least_[kY]) return 0;
  return worth_of(std::min(depth, space.firm_depth), space.firm_width - taken, space.z);
}

void WallBuilder::find_least(const Waiting& waiting) {
  least_ = cargo_.hold.size;
  const auto note = [&](int row) {
    for (const WallCargo::Way& way : cargo_.row(row).ways) {
      for (const std::size_t axis : kAxes) least_[axis] = std::min(least_[axis], way.size[axis]);
    }
  };
  double volume = 0;
  for (const auto& [row, count] : waiting.rests()) {
    note(row);
    volume += cargo_.row(row).volume * count;
  }
  const double room =
      static_cast<double>(cargo_.deepest) * site_.room.extent(kY) * site_.room.extent(kZ);
  if (volume < room) least_ = cargo_.least;
}

void WallBuilder::offer(const Move& move) {
  ++weighed_;
  if (move.score <= least_score_) return;
  moves_.push_back(move);
  if (moves_.size() < 2 * most_moves_) return;
  const auto last = moves_.begin() + static_cast<std::ptrdiff_t>(most_moves_);
  std::ranges::nth_element(moves_, last, std::greater{}, &Move::score);
  least_score_ = last->score;
  moves_.resize(most_moves_);
}

void WallBuilder::weigh_moves(std::uint32_t index) {
  const Draft& draft = drafts_[index];
  const Wall& wall = draft.wall;
  const Space& space = draft.spaces.back();
  Standing standing{draft, space, prices_.cargo * wall.value - prices_.step * wall.step_cost,
                    static_cast<double>(cargo_.hold.size[kY]) * cargo_.hold.size[kZ]};
  for (const Space& other : std::span(draft.spaces).first(draft.spaces.size() - 1)) {
    if (other.on != kFloor) {
      standing.score += other.worth;
    } else if (other.worth > 0) {
      standing.section -= other.worth / wall.depth;
    }
  }
  if (!wall.blocks.empty()) offer({standing.score - standing.section * wall.depth, index});
  if (wall.steps == site_.most_steps) return;
  const Problem& problem = cargo_.problem;
  const Waiting::Rests& rests = wall.waiting.rests();
  for (std::size_t rest = 0; rest < rests.size(); ++rest) {
    const WallCargo::Row& row = cargo_.row(rests[rest].row);
    if (space.on != kFloor &&
        !rules_.may_rest_on(problem.kind(row.kind), problem.kind(cargo_.row(space.on).kind)))
      continue;
    // The boxes of a fixed step must wait for its wall.
    const auto is_for_later = [&](const EarlierStep& step) {
      return step.is_fixed && step.bounds.kind == row.kind && step.count >= rests[rest].count &&
             step.bounds.low[kX] > site_.room.low[kX];
    };
    if (std::ranges::any_of(stretch_.earlier, is_for_later)) continue;
    for (const EarlierStep& step : stretch_.earlier) {
      if (step.bounds.kind == row.kind && step.bounds.low[kZ] == space.z)
        weigh_earlier(standing, {0, index, static_cast<std::uint8_t>(rest)}, step);
    }
    for (std::size_t way = 0; way < row.ways.size(); ++way) {
      // It would only make the last block's shape harder to describe.
      const Block first{row.kind, {site_.room.low[kX], space.y, space.z}, row.ways[way].size};
      if (!wall.blocks.empty() && first.continues(wall.blocks.back())) continue;
      weigh_footprints(standing,
                       {0, index, static_cast<std::uint8_t>(rest), static_cast<std::uint8_t>(way)});
    }
  }
}

void WallBuilder::weigh_earlier(const Standing& standing, Move move, const EarlierStep& step) {
  constexpr float kCredit = 1.5;
  constexpr float kFixedCredit = 30;
  const Block& bounds = step.bounds;
  const Waiting::Rest& rest = standing.draft.wall.waiting.rests()[move.rest];
  const auto& ways = cargo_.row(rest.row).ways;
  const auto way = std::ranges::find(ways, bounds.size, &WallCargo::Way::size);
  const Cells size = bounds.region().size();
  move.inset = bounds.low[kY] - standing.space.y;
  const Space space = standing.space.from(move.inset);
  if (way == ways.end() || move.inset < 0 || size[kY] > space.width || step.count > rest.count ||
      size[kX] > site_.room.extent(kX))
    return;
  move.way = static_cast<std::uint8_t>(way - ways.begin());
  move.deep = bounds.copies[kX];
  move.across = bounds.copies[kY];
  move.count = step.count;
  move.credit = step.is_fixed && bounds.low[kX] == site_.room.low[kX] ? kFixedCredit : kCredit;
  const double share =
      firm_share_of(*way, size[kX] - space.firm_depth, size[kY] - space.firm_width);
  if (share > 0)
    weigh_heights({standing.draft, space, standing.score, standing.section}, move, share);
}

void WallBuilder::weigh_footprints(const Standing& standing, Move move) {
  const Wall& wall = standing.draft.wall;
  const Space& space = standing.space;
  const Waiting::Rest& rest = wall.waiting.rests()[move.rest];
  const WallCargo::Way& way = cargo_.row(rest.row).ways[move.way];
  const auto [dx, dy, dz] = way.size;
  if (space.z + dz > site_.room.high[kZ]) return;
  int deepest = std::min({std::min(site_.room.extent(kX), std::max(site_.deepest, dx)) / dx,
                          rest.count, divide_up(space.firm_depth, dx)});
  if (firm_share_of(way, deepest * dx - space.firm_depth, 0) == 0) --deepest;
  // The first block sets the depth. Later ones keep near it, unless their row is too short.
  if (wall.depth > 0) deepest = std::min(deepest, wall.depth / dx + 1);
  const int widest = std::min(space.width / dy, divide_up(space.firm_width, dy));
  const int shallowest = wall.depth > 0 ? std::max(1, deepest - 2) : 1;
  for (move.deep = deepest; move.deep >= shallowest;
       move.deep -= stride_for(deepest - shallowest)) {
    const int most = std::min(widest, rest.count / move.deep);
    for (move.across = most; move.across > 0; move.across -= stride_for(most)) {
      const double share = firm_share_of(way, move.deep * dx - space.firm_depth,
                                         move.across * dy - space.firm_width);
      if (share > 0) weigh_heights(standing, move, share);
    }
  }
}

void WallBuilder::weigh_heights(const Standing& standing, Move move, double firm_share) {
  const Wall& wall = standing.draft.wall;
  const Space& space = standing.space;
  const Waiting::Rest& rest = wall.waiting.rests()[move.rest];
  const WallCargo::Row& row = cargo_.row(rest.row);
  const WallCargo::Way& way = row.ways[move.way];
  const Cell dy = way.size[kY];
  const Cell dz = way.size[kZ];
  const double base = static_cast<double>(way.size[kX]) * dy;
  const double borne = std::min(space.strength * firm_share * base, way.strength + row.weight);
  const Cell ceiling = std::min(site_.room.high[kZ], move.credit > 0 ? INT32_MAX : site_.ceiling);
  if (space.z + dz > ceiling) return;
  int tallest = std::min({(ceiling - space.z) / dz, way.tallest_pile, space.layers});
  if (tallest * row.weight > borne) tallest = static_cast<int>(borne / row.weight);

  // Nothing would catch a high box beside a gap that is too narrow to fill.
  if (const Cell gap = cargo_.hold.size[kY] - space.y - move.across * dy;
      gap < least_[kY] && 4 * Area{gap} > 3 * Area{dy} && cargo_.problem.avoids(HazardKind::fall))
    tallest = std::min(tallest, space.on == kFloor || space.firm_width - move.across * dy < dy / 4
                                    ? (cargo_.problem.drop - space.z + dz) / dz
                                    : cargo_.problem.drop / dz + 1);

  const Cell own_depth = move.deep * way.size[kX];
  const Cell depth = std::max(wall.depth, own_depth);
  const double score =
      standing.score - standing.section * depth + worth_beside(space, move.across * dy, depth);
  // A block that bears little is worth less to build on.
  const auto top = [&](int across, int layers) {
    const double worth = worth_of(own_depth, across * dy, space.z + layers * dz);
    const double spare = (borne - layers * row.weight) * move.deep * across;
    return std::min(worth, std::max(0.0, spare) * cargo_.volume_a_kilogram);
  };
  const auto weigh = [&](int count, double tops) {
    move.count = count;
    move.score = score + tops + prices_.cargo * row.value * count -
                 prices_.step * (cost_of_step(count, rest.count) - move.credit);
    offer(move);
  };
  const int layer = move.deep * move.across;
  const int most = move.credit > 0 ? move.count : rest.count;
  const int whole = std::min(tallest, most / layer);
  const int part = most - whole * layer;
  if (whole < tallest && part > 0) {
    weigh(most,
          top(part / move.deep, whole + 1) + top(move.across - divide_up(part, move.deep), whole));
  }
  if (move.credit > 0) {
    if (part == 0) weigh(most, top(move.across, whole));
    return;
  }
  // A lower block leaves room for a short row, and one below the drop needs no neighbour.
  const int lowest = std::max(1, whole == tallest ? whole - 1 : whole);
  for (int layers = whole; layers >= lowest; --layers)
    weigh(layers * layer, top(move.across, layers));
  if (const int low = (cargo_.problem.drop - space.z + dz) / dz; low > 0 && low < lowest)
    weigh(low * layer, top(move.across, low));
}

void WallBuilder::place(const Move& move, const Space& space, Draft& draft) const {
  Wall& wall = draft.wall;
  const Waiting::Rest rest = wall.waiting.rests()[move.rest];
  const WallCargo::Row& row = cargo_.row(rest.row);
  const WallCargo::Way& way = row.ways[move.way];
  const auto [dx, dy, dz] = way.size;
  const int layers = move.count / (move.deep * move.across);
  const int part = move.count % (move.deep * move.across);
  const auto add = [&](int column, int layer, const Cells& copies) {
    if (std::ranges::min(copies) > 0)
      wall.blocks.push_back({row.kind,
                             {site_.room.low[kX], space.y + column * dy, space.z + layer * dz},
                             way.size,
                             copies});
  };
  add(0, 0, {move.deep, move.across, layers});
  const bool goes_on = wall.blocks.size() == 1 && !site_.behind.empty() &&
                       wall.blocks.front().continues(site_.behind.back());
  add(0, layers, {move.deep, part / move.deep, 1});
  add(part / move.deep, layers, {part % move.deep, 1, 1});
  wall.depth = std::max(wall.depth, move.deep * dx);
  wall.volume += row.volume * move.count;
  wall.value += row.value * move.count;
  wall.steps += goes_on ? 0 : 1;
  wall.step_cost += cost_of_step(move.count, rest.count) - (goes_on ? 1 : 0) - move.credit;
  wall.waiting.take(cargo_, move.rest, move.count);

  // Room that is too narrow for a block of its own is left for those above to hang over.
  const Cell taken = move.across * dy;
  Cell room = space.width;
  if (space.width - taken >= least_[kY] && space.firm_width > taken) {
    Space& beside = draft.spaces.emplace_back(space);
    beside.y += taken;
    beside.width -= taken;
    beside.firm_width -= taken;
    beside.worth = worth_beside(space, taken, wall.depth);
    room = taken;
  }
  const double base = static_cast<double>(dx) * dy;
  const double share =
      firm_share_of(way, move.deep * dx - space.firm_depth, taken - space.firm_width);
  const double borne = std::min(space.strength * share * base, way.strength + row.weight);
  const auto add_top = [&](int column, int columns, Cell end, int height) {
    const Cell z = space.z + height * dz;
    if (columns == 0 || z + least_[kZ] > site_.room.high[kZ]) return;
    draft.spaces.push_back({space.y + column * dy, z, end - column * dy, columns * dy,
                            move.deep * dx, rest.row,
                            std::min(space.layers, row.most_layers) - height,
                            std::max(0.0, borne - height * row.weight) / base,
                            std::min(worth_of(move.deep * dx, columns * dy, z),
                                     std::max(0.0, borne - height * row.weight) * move.deep *
                                         columns * cargo_.volume_a_kilogram)});
  };
  const int begun = divide_up(part, move.deep);
  add_top(begun, move.across - begun, room, layers);
  add_top(0, part / move.deep, begun == move.across ? room : begun * dy, layers + 1);
  for (Space& it : draft.spaces) {
    if (it.on == kFloor) it.worth = worth_of(wall.depth, it.width, it.z);
  }
}

void WallBuilder::make(const Move& move, Draft& draft) const {
  draft = drafts_[move.draft];
  const Space space = draft.spaces.back();
  draft.spaces.pop_back();
  if (move.count > 0) place(move, space.from(move.inset), draft);
  if (draft.wall.waiting.rests().empty()) draft.spaces.clear();
}

/// Whether some box is open to a fall that no later block of the wall can mend.
bool WallBuilder::could_fall(const Draft& draft, std::size_t first_new) {
  const Problem& problem = cargo_.problem;
  if (!problem.avoids(HazardKind::fall)) return false;
  const std::vector<Block>& own = draft.wall.blocks;
  for (std::size_t i = 0; i < own.size(); ++i) {
    const Block& block = own[i];
    const auto is_open = [&](Direction toward, std::span<const Block> others) {
      return !fall_.is_caught(problem, cargo_.hold, block, toward, others);
    };
    if (FallRule::height_to_catch(problem, block) == 0) continue;
    if (i >= first_new && is_open(Direction::front, site_.behind)) return true;
    bool may_get_left = false;
    bool may_get_right = false;
    // The boxes of another stop are gone before this one's.
    if (!draft.spaces.empty() &&
        cargo_.row(draft.wall.waiting.rests().front().row).stop == problem.kind(block.kind).stop) {
      const Cell end = block.region().high[kY];
      for (const Space& space : draft.spaces) {
        may_get_left |=
            space.y < block.low[kY] && space.y + space.width > block.low[kY] - block.size[kY];
        may_get_right |= space.y + space.width > end && space.y < end + block.size[kY] &&
                         space.y > block.low[kY] &&
                         (space.z <= block.region().high[kZ] - block.size[kZ] || space.y >= end);
      }
    }
    if ((!may_get_left && is_open(Direction::left, own)) ||
        (!may_get_right && is_open(Direction::right, own)))
      return true;
  }
  return false;
}

/// Whether the stretch's last wall catches the boxes after the stretch.
bool WallBuilder::holds_what_follows(const Wall& wall) {
  if (stretch_.ahead.empty() || !cargo_.problem.avoids(HazardKind::fall)) return true;
  std::vector<Block> all = stretch_.ahead;
  for (Block& block : all)
    block.low[kX] -= stretch_.closes_up ? stretch_.end - site_.room.low[kX] - wall.depth : 0;
  all.insert(all.end(), wall.blocks.begin(), wall.blocks.end());
  all.insert(all.end(), site_.behind.begin(), site_.behind.end());
  return std::ranges::all_of(std::span(all).first(stretch_.ahead.size()), [&](const Block& it) {
    return fall_.is_caught(cargo_.problem, cargo_.hold, it, Direction::front, all);
  });
}

/// Equal for drafts that differ only in the order of their finished piles.
std::uint64_t WallBuilder::hash_of(const Draft& draft) {
  std::uint64_t hash = draft.wall.waiting.hash() + static_cast<std::uint64_t>(draft.wall.depth);
  for (const Space& space : draft.spaces) {
    for (const Cell figure : {space.z, space.width, space.firm_depth})
      hash = scrambled(hash) + static_cast<std::uint64_t>(figure);
  }
  return hash;
}

std::int64_t WallBuilder::build(const Site& site, const Waiting& waiting, const WallPrices& prices,
                                std::size_t width, const Found& found) {
  const Region& room = site.room;
  site_ = site;
  prices_ = prices;
  weighed_ = 0;
  find_least(waiting);
  // Some of the best moves repeat others, or leave a box free to fall.
  most_moves_ = 4 * width + 8;
  seen_.clear();
  constexpr double kAnyWeight = std::numeric_limits<double>::infinity();
  drafts_.assign(1, {{waiting},
                     {{room.low[kY], 0, room.extent(kY), room.extent(kY), room.extent(kX), kFloor,
                       INT32_MAX, kAnyWeight}}});
  Draft draft = drafts_.front();
  for (std::vector<Draft> next; !drafts_.empty(); std::swap(drafts_, next)) {
    moves_.clear();
    least_score_ = -std::numeric_limits<double>::infinity();
    for (std::uint32_t i = 0; i < drafts_.size(); ++i) weigh_moves(i);
    std::ranges::sort(moves_, std::greater{}, &Move::score);
    next.clear();
    for (const Move& move : moves_) {
      if (next.size() == width) break;
      weighed_ += 10;
      make(move, draft);
      if (!seen_.insert(hash_of(draft)).second) continue;
      if (could_fall(draft, drafts_[move.draft].wall.blocks.size()) ||
          (draft.wall.waiting.rests().empty() && !holds_what_follows(draft.wall))) {
        seen_.erase(hash_of(draft));
        continue;
      }
      if (draft.spaces.empty()) {
        found(draft.wall);
      } else {
        next.push_back(draft);
      }
    }
  }
  return weighed_;
}

}  // namespace estiva::heuristics
