// How the packer ranks the general blocks for one space.
#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "heuristics/beam/block_packer.hpp"

namespace estiva::heuristics {

void BlockPacker::rank_candidates(const AnchoredSpace& anchored, std::size_t count) {
  // A box can reach past the tops under it only by the share that may go unsupported.
  Cells most{};
  std::array<const BlockTable::Word*, 3> fitting{};
  std::array<const BlockTable::Word*, 3> loose{};
  for (const std::size_t axis : kAxes) {
    const double reach = axis == kZ ? anchored.supported.extent(axis)
                                    : anchored.supported.extent(axis) * most_overhang_;
    most[axis] = static_cast<Cell>(std::min<double>(anchored.space.extent(axis), reach));
    fitting[axis] = table_->within(axis, most[axis]);
    loose[axis] = table_->under(
        axis, static_cast<Cell>(anchored.space.extent(axis) / (1 + greedy_.contact_gap)));
  }
  const Cells room{anchored.supported.extent(kX), anchored.supported.extent(kY),
                   anchored.supported.extent(kZ)};
  std::size_t waiting = 0;
  threshold_ = 0;
  bool has_looked = false;
  const auto [first, last] = table_->stages()[load_.stage];
  for (std::size_t word = first; word < last; ++word) {
    BlockTable::Word general_blocks =
        load_.in_stock[word] & fitting[kX][word] & fitting[kY][word] & fitting[kZ][word];
    if (general_blocks == 0) continue;
    if (table_->entry(64 * word).best_score <= threshold_) break;
    // A general block that spans the space along no axis touches with half of its surface at most.
    if (table_->entry(64 * word).best_score * half_contact_ <= threshold_) {
      general_blocks &= ~(loose[kX][word] & loose[kY][word] & loose[kZ][word]);
    }
    if (!std::exchange(has_looked, true)) look_around(anchored);
    // Each is written into the batch, and counted only if it passes. That avoids a branch which the
    // processor would often mispredict.
    for (; general_blocks != 0; general_blocks &= general_blocks - 1) {
      const auto general = static_cast<std::uint32_t>(64 * word) +
                           static_cast<std::uint32_t>(std::countr_zero(general_blocks));
      const BlockTable::Entry& entry = table_->entry(general);
      const float score = entry.best_score * usable_share(entry.size, room);
      for (const std::size_t axis : kAxes) batch_.high[axis][waiting] = entry.size[axis];
      batch_.tag[waiting] = static_cast<Cell>(general);
      scores_[waiting] = score;
      const Cell slack =
          (most[kX] - entry.size[kX]) | (most[kY] - entry.size[kY]) | (most[kZ] - entry.size[kZ]);
      waiting += static_cast<unsigned>(slack >= 0) & static_cast<unsigned>(score > threshold_) &
                 static_cast<unsigned>(entry.support <= footing_area_);
      if (waiting == Columns::kLanes) score_batch(anchored, std::exchange(waiting, 0), count);
    }
  }
  if (waiting > 0) score_batch(anchored, waiting, count);
}

/// The share of the room that stays usable, as far as rows of boxes can fill the gaps.
float BlockPacker::usable_share(const Cells& size, const Cells& room) const {
  float usable = 1;
  float all = 1;
  for (const std::size_t axis : kAxes) {
    const Cell gap = std::max(0, room[axis] - size[axis]);
    usable *= static_cast<float>(size[axis] + table_->fillable(axis, gap));
    all *= static_cast<float>(size[axis] + gap);
  }
  return usable / all;
}

/// Lists the walls and blocks that a candidate in the space could touch, or nearly touch.
void BlockPacker::look_around(const AnchoredSpace& anchored) {
  const Region& space = anchored.space;
  Region near = space;
  surroundings_.tolerance = static_cast<float>(greedy_.contact_gap);
  for (const std::size_t axis : kAxes) {
    const auto margin = static_cast<Cell>(greedy_.contact_gap * space.extent(axis));
    near.low[axis] = std::max(0, space.low[axis] - margin);
    near.high[axis] = std::min(hold_->size[axis], space.high[axis] + margin);
    for (std::vector<Region>& side : surroundings_.sides[axis]) side.clear();
    Region wall{{}, hold_->size};
    wall.high[axis] = 0;
    if (near.low[axis] == 0) surroundings_.sides[axis][0].push_back(wall);
    wall.low[axis] = wall.high[axis] = hold_->size[axis];
    if (near.high[axis] == hold_->size[axis]) surroundings_.sides[axis][1].push_back(wall);
  }
  if (greedy_.cohesion > 1) list_nearby_blocks(space);
  protruding_.clear();
  if (greedy_.walls) look_towards_the_door(anchored);
  footing_.clear();
  kept_footing_.clear();
  footing_area_ = space.low[kZ] == 0 ? std::numeric_limits<float>::max() : 0;
  mapped_for_ = nullptr;
  list_neighbours(load_.placed, space, near, footing_);
  if (aboard_.size() > 0) list_neighbours(aboard_, space, near, kept_footing_);
}

void BlockPacker::list_neighbours(const Columns& blocks, const Region& space, const Region& near,
                                  std::vector<std::uint32_t>& footing) {
  for (const std::uint32_t i : hits_.of(scans_->meeting, blocks, near)) {
    const Region other = blocks.region(i);
    const bool in_x = shared_cells(other, space, kX) > 0;
    const bool in_y = shared_cells(other, space, kY) > 0;
    const bool in_z = shared_cells(other, space, kZ) > 0;
    if (in_x ? !in_y && !in_z : !in_y || !in_z) continue;
    const std::size_t axis = (in_y ? 0 : kY) + (in_z ? 0 : kZ);
    surroundings_.sides[axis][other.low[axis] > space.low[axis] ? 1 : 0].push_back(other);
    if (other.high[kZ] != space.low[kZ]) continue;
    footing.push_back(i);
    footing_area_ += static_cast<float>(shared_cells(other, space, kX)) *
                     static_cast<float>(shared_cells(other, space, kY)) * 1.0001F;
  }
}

bool BlockPacker::is_in_stock(std::uint32_t general) {
  const BlockTable::Details& details = table_->details(general);
  const bool is_too_heavy = details.weight > hold_->payload - load_.weight;
  was_held_back_ |= is_too_heavy;
  const bool is_short = is_too_heavy || std::ranges::any_of(details.needs, [&](const Lot& need) {
                          return need.count > load_.left[static_cast<std::size_t>(need.kind)];
                        });
  if (is_short) load_.in_stock[general / 64] &= ~(BlockTable::Word{1} << (general % 64));
  return !is_short;
}

/// At `low` if it would be supported there, or else at the nearest place where it would be.
std::optional<Cells> BlockPacker::place_for(const AnchoredSpace& anchored, std::uint32_t general,
                                            Cells low) {
  const GeneralBlock& it = table_->details(general).general;
  if (!protruding_.empty()) {
    low[kX] = first_within_reach(it, low);
    if (low[kX] + it.size[kX] > anchored.space.high[kX]) return std::nullopt;
  }
  if (!problem_->has_contact_rules || anchored.space.low[kZ] == 0) return low;
  const Kind& kind = problem_->kind(it.lots.front().kind);
  const FloorMap& floor_map = floor_map_for(anchored, kind);
  const Orientation orientation{it.size, it.support};
  if (floor_map.footing() < orientation.support) return std::nullopt;
  if (floor_map.admits(orientation, {low[kX], low[kY]})) return low;
  const std::optional<FloorMap::Spot> spot = floor_map.best_spot(orientation);
  if (!spot) return std::nullopt;
  return Cells{(*spot)[kX], (*spot)[kY], low[kZ]};
}

const FloorMap& BlockPacker::floor_map_for(const AnchoredSpace& anchored, const Kind& kind) {
  if (mapped_for_ != nullptr && state_.rules().stack_alike(kind, *mapped_for_)) return floor_map_;
  mapped_for_ = &kind;
  floor_map_.reset(
      anchored.space,
      {.from_door = anchored.from_end[kX], .from_right = anchored.from_end[kY], .flush = true});
  for (const std::uint32_t i : footing_) {
    const GeneralBlock& below =
        table_->details(static_cast<std::size_t>(load_.placed.tag(i))).general;
    const Kind& other = problem_->kind(below.lots.front().kind);
    const bool bears = state_.rules().may_rest_on(kind, other);
    const Region top = bears ? roof_of(i) : load_.placed.region(i);
    if (shared_cells(top, anchored.space, kX) > 0 && shared_cells(top, anchored.space, kY) > 0)
      floor_map_.add_top(top, bears);
  }
  for (const std::uint32_t i : kept_footing_) {
    const Cell other = aboard_.tag(i);
    floor_map_.add_top(aboard_.region(i),
                       other == kObstacle
                           ? state_.rules().may_rest_on_obstacle(kind)
                           : state_.rules().may_rest_on(kind, problem_->kind(other)));
  }
  return floor_map_;
}

/// Turns the sizes in the batch into places.
void BlockPacker::move_batch_to_corner(const AnchoredSpace& anchored) {
  for (const std::size_t axis : kAxes) {
    const Cell first = anchored.space.low[axis];
    const Cell last = anchored.space.high[axis];
    const Cell edge =
        anchored.from_end[axis] ? anchored.supported.high[axis] : anchored.supported.low[axis];
    const Cell backwards = anchored.from_end[axis] ? -1 : 0;
    for (std::size_t lane = 0; lane < Columns::kLanes; ++lane) {
      const Cell size = std::min(batch_.high[axis][lane], last - first);
      batch_.low[axis][lane] = std::max(first, std::min(last - size, edge - (size & backwards)));
      batch_.high[axis][lane] = batch_.low[axis][lane] + size;
    }
  }
}

/// Scores the waiting general blocks as if each lay in the corner. Only those that would then win
/// are tested for stock, support and weight.
void BlockPacker::score_batch(const AnchoredSpace& anchored, std::size_t waiting,
                              std::size_t count) {
  move_batch_to_corner(anchored);
  const Scores scores = with_contact(batch_, scores_);
  for (std::size_t lane = 0; lane < waiting; ++lane) {
    if (scores[lane] <= threshold_) continue;
    Candidate candidate{static_cast<std::uint32_t>(batch_.tag[lane]),
                        {batch_.low[kX][lane], batch_.low[kY][lane], batch_.low[kZ][lane]},
                        scores[lane]};
    const std::optional<Cells> low = is_in_stock(candidate.general)
                                         ? place_for(anchored, candidate.general, candidate.low)
                                         : std::nullopt;
    if (!low) continue;
    if (*low != candidate.low) {
      for (const std::size_t axis : {kX, kY}) {
        batch_.high[axis][lane] += (*low)[axis] - candidate.low[axis];
        batch_.low[axis][lane] = (*low)[axis];
      }
      candidate = {candidate.general, *low, with_contact(batch_, scores_)[lane]};
    }
    if (adjust(candidate) && (!asks_early_ || is_admitted(candidate))) keep(candidate, count);
  }
}

bool BlockPacker::adjust(Candidate& candidate) {
  if (assigner_ != nullptr)
    candidate.score *= assigner_->suitability(load_.assignment, load_.placed, block_of(candidate));
  if (greedy_.walls) candidate.score *= fit_to_wall(candidate, *greedy_.walls);
  if (greedy_.cohesion > 1) candidate.score *= cohesion_of(candidate);
  return candidate.score > threshold_ && (!needs_weighing_ || weigh(candidate));
}

/// Adds the candidate to the best so far, of which there are at most `count`.
void BlockPacker::keep(const Candidate& candidate, std::size_t count) {
  if (best_.size() == count) best_.pop_back();
  best_.insert(std::ranges::upper_bound(best_, candidate.score, std::greater{}, &Candidate::score),
               candidate);
  if (best_.size() == count) threshold_ = best_.back().score;
}

BlockPacker::Scores BlockPacker::with_contact(const Columns::Chunk& regions, Scores scores) const {
  Scores contact{};
  scans_->covered(regions, surroundings_, contact.data());
  // Never quite zero, so that a general block which touches nothing can still be placed.
  for (float& share : contact) share = share < 0.99F ? share + 0.01F : 1;
  for (int power = 0; power < greedy_.contact_power; ++power) {
    for (std::size_t lane = 0; lane < scores.size(); ++lane) scores[lane] *= contact[lane];
  }
  return scores;
}

}  // namespace estiva::heuristics
