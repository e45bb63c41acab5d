// The packer's steps and its choice of space. Its other parts are in ranking.cpp, weighing.cpp,
// walls.cpp, cohesion.cpp, admission.cpp and aboard.cpp.
#include "heuristics/beam/block_packer.hpp"

#include <algorithm>

#include "heuristics/random.hpp"

namespace estiva::heuristics {

void BlockPacker::reset(std::size_t type, const BlockTable& table, const GreedySettings& greedy) {
  hold_ = &problem_->holds[type];
  table_ = &table;
  greedy_ = greedy;
  half_contact_ = 1;
  for (int i = 0; i < greedy.contact_power; ++i) half_contact_ *= 0.51F;
  spaces_.reset(hold_->size, table.least());
  load_ = {.in_stock = table.everything()};
  state_.reset(*hold_);
  start_on_what_is_aboard();
  for (const auto& [axis, most] : {std::pair(kX, greedy.length), std::pair(kZ, greedy.height)}) {
    Region beyond{{}, hold_->size};
    beyond.low[axis] = most;
    if (most < hold_->size[axis]) spaces_.occupy(beyond);
  }
  block_counts_.assign(1, 0);
  asks_early_ = false;
  most_overhang_ = problem_->support.ticks > 0 ? 1 / problem_->support.approximate() : 1;
  if (assigner_ != nullptr) load_.assignment = assigner_->empty_assignment();
  double weight = 0;
  for (const Lot& lot : table.offer()) {
    load_.left.push_back(lot.count);
    weight += problem_->kind(lot.kind).weight.approximate() * lot.count;
  }
  density_ = weight / volume_of(*problem_, table.offer());
  needs_weighing_ = problem_->has_max_load || std::ranges::max(greedy.density_aversion) > 0;
  was_held_back_ = false;
  load_.stop_volume = table.volume_in(0);
}

const std::vector<BlockPacker::Candidate>& BlockPacker::options(std::size_t count) {
  best_.clear();
  while (best_.empty() && load_.stage < table_->stages().size() && load_.stage <= last_stage_) {
    const auto [first, last] = table_->stages()[load_.stage];
    const bool has_stock =
        std::ranges::any_of(std::span(load_.in_stock).subspan(first, last - first),
                            [](BlockTable::Word word) { return word != 0; });
    const std::optional<std::size_t> space = has_stock ? next_space() : std::nullopt;
    if (!space) {
      next_stop();
      continue;
    }
    const AnchoredSpace anchored = anchor(*space);
    rank_candidates(anchored, count);
    if (!asks_early_ &&
        !std::ranges::all_of(best_, [&](const Candidate& it) { return is_admitted(it); })) {
      asks_early_ = true;
      best_.clear();
      rank_candidates(anchored, count);
    }
    if (!best_.empty()) break;
    // A new top may yet give it support, and a later stop has other boxes.
    if (problem_->needs_support || has_stops_to_come()) {
      spaces_.close(*space);
    } else {
      spaces_.discard(*space);
    }
  }
  return best_;
}

bool BlockPacker::has_loaded_all() const {
  for (std::size_t lot = 0; lot < load_.left.size() && table_->stage_of(lot) <= last_stage_;
       ++lot) {
    if (load_.left[lot] > 0) return false;
  }
  return true;
}

/// A space's note is twice its distance, plus one once that is exact. Most spaces hang in the air
/// or are far off, so the tops under one are looked for only when it might be the nearest.
std::optional<std::size_t> BlockPacker::next_space() {
  const Columns& spaces = spaces_.columns();
  for (;;) {
    const std::span<const std::uint32_t> nearest = spaces_.lowest_noted();
    if (nearest.empty()) return std::nullopt;
    const Cell note = spaces.note(nearest.front());
    if (note % 2 == 1) {
      return std::ranges::max(nearest, {}, [&](std::uint32_t i) {
        const Region space = spaces.region(i);
        return static_cast<float>(space.extent(kX)) * static_cast<float>(space.extent(kY)) *
               static_cast<float>(space.extent(kZ));
      });
    }
    for (const std::uint32_t i : nearest) {
      const bool is_exact = !problem_->needs_support || spaces.low(i, kZ) == 0;
      const Region space = spaces.region(i);
      spaces_.set_note(i, note > 0 ? 2 * distance_of(anchor(i)) + 1
                                   : 2 * distance_of(anchor(space, space)) + (is_exact ? 1 : 0));
    }
  }
}

Block BlockPacker::block_of(const Candidate& candidate) const {
  Block block = table_->details(candidate.general).general.blocks.front();
  block.low = candidate.low;
  return block;
}

Region BlockPacker::roof_of(std::size_t placed) const {
  Region region = load_.placed.region(placed);
  const GeneralBlock& general =
      table_->details(static_cast<std::size_t>(load_.placed.tag(placed))).general;
  for (const std::size_t axis : {kX, kY}) region.high[axis] = region.low[axis] + general.roof[axis];
  return region;
}

BlockPacker::AnchoredSpace BlockPacker::anchor(std::size_t space) {
  AnchoredSpace anchored{spaces_.columns().region(space), spaces_.columns().region(space)};
  if (problem_->needs_support && anchored.space.low[kZ] > 0) {
    Region floor = anchored.space;
    floor.high[kZ] = floor.low[kZ];
    Region tops{floor.high, floor.low};
    for_each_meeting(floor, [&](const Region& below) {
      if (shared_cells(below, floor, kX) <= 0 || shared_cells(below, floor, kY) <= 0) return;
      for (const std::size_t axis : {kX, kY}) {
        tops.low[axis] = std::min(tops.low[axis], below.low[axis]);
        tops.high[axis] = std::max(tops.high[axis], below.high[axis]);
      }
    });
    for (const std::size_t axis : {kX, kY}) {
      anchored.supported.low[axis] = std::max(floor.low[axis], tops.low[axis]);
      anchored.supported.high[axis] = std::min(floor.high[axis], tops.high[axis]);
    }
    if (anchored.supported.extent(kX) <= 0) spaces_.note_support(space, 0);
  }
  return anchor(anchored.space, anchored.supported);
}

BlockPacker::AnchoredSpace BlockPacker::anchor(const Region& space, const Region& supported) const {
  AnchoredSpace anchored{space, supported};
  // Loading from the corners inwards keeps the free room in one piece. But several stops must
  // be loaded from the front, as must a load that may be shifted for its axles, and boxes that need
  // support must be loaded from the floor.
  const std::array<bool, 3> may_mirror{
      table_->stages().size() == 1 && assigner_ == nullptr && !hold_->axles &&
          hold_->kept.empty() && problem_->avoided.is_empty() && greedy_.length == INT32_MAX,
      true, !problem_->has_contact_rules};
  for (const std::size_t axis : kAxes) {
    anchored.from_end[axis] =
        may_mirror[axis] &&
        hold_->size[axis] - anchored.supported.high[axis] < anchored.supported.low[axis];
  }
  // The first block of a wall is mostly its heaviest, so it goes to the lighter side.
  if (problem_->avoids(HazardKind::lean) && anchored.supported.extent(kY) == hold_->size[kY])
    anchored.from_end[kY] = load_.lean < 0;
  return anchored;
}

/// From the nearest corner of the hold. It is at least 1, since 0 marks a space not yet measured.
Cell BlockPacker::distance_of(const AnchoredSpace& anchored) const {
  double distance = 0;
  for (const std::size_t axis : kAxes) {
    distance += greedy_.distance_weights[axis] *
                (anchored.from_end[axis] ? hold_->size[axis] - anchored.supported.high[axis]
                                         : anchored.supported.low[axis]);
  }
  return 1 + static_cast<Cell>(distance * 1e6 / std::ranges::max(hold_->size));
}

void BlockPacker::next_stop() {
  if (++load_.stage == table_->stages().size()) return;
  load_.stop_volume = table_->volume_in(load_.stage);
  for (; load_.shadowed < load_.placed.size(); ++load_.shadowed)
    close_ahead_and_under(load_.placed.region(load_.shadowed));
  close_what_kept_blocks_shut_in();
  spaces_.reopen();
}

/// No box of an earlier stop may go in front of a block, or under it.
void BlockPacker::close_ahead_and_under(const Region& region) {
  for (const std::size_t axis : {kX, kZ}) {
    Region shadow = region;
    shadow.low[axis] = 0;
    if (region.low[axis] > 0) spaces_.occupy(shadow);
  }
}

void BlockPacker::apply(const Candidate& candidate) {
  if (candidate.general == Candidate::kNextStop) {
    next_stop();
    return;
  }
  const BlockTable::Details& details = table_->details(candidate.general);
  const Region region = Block{0, candidate.low, details.general.size}.region();
  spaces_.occupy(region);
  if (assigner_ != nullptr) assigner_->assign(load_.assignment, load_.placed, block_of(candidate));
  load_.placed.push_back(region, static_cast<Cell>(candidate.general));
  load_.value += details.value;
  load_.weight += details.weight;
  load_.lean +=
      details.weight.approximate() * (region.low[kY] + region.high[kY] - hold_->size[kY]) / 2;
  load_.stop_volume -= details.general.volume;
  if (greedy_.walls) close_what_is_out_of_reach(region);
  if (problem_->has_max_load) load_.strengths.push_back(candidate.strength);
  record(candidate.general, candidate.low);
  for (const Lot& need : details.needs) {
    const auto lot = static_cast<std::size_t>(need.kind);
    table_->remove_out_of_stock(lot, load_.left[lot] -= need.count, load_.in_stock);
    load_.hash += scrambled(lot + 1) * static_cast<std::uint64_t>(need.count);
  }
}

void BlockPacker::follow(const PartialLoad& other, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    Candidate candidate{static_cast<std::uint32_t>(other.placed.tag(i)),
                        other.placed.region(i).low};
    if (problem_->has_max_load) candidate.strength = other.strengths[i];
    while (candidate.general / 64 >= table_->stages()[load_.stage].last_word) next_stop();
    apply(candidate);
  }
}

void BlockPacker::save(State& state) const {
  state.spaces.copy_from(spaces_.columns());
  state.load = load_;
}

void BlockPacker::restore(const State& state) {
  spaces_.restore(state.spaces);
  record_instead(state.load.placed);
  load_ = state.load;
}

Load BlockPacker::load_of(const Columns& placed) const {
  Load load{.type = hold_->type};
  for (std::size_t i = 0; i < placed.size(); ++i) {
    const GeneralBlock& general = table_->details(static_cast<std::size_t>(placed.tag(i))).general;
    for (Block block : general.blocks) {
      for (const std::size_t axis : kAxes) block.low[axis] += placed.low(i, axis);
      load.blocks.push_back(block);
      load.volume += problem_->kind(block.kind).volume * block.count();
    }
  }
  load.steps = steps_for(*problem_, load.blocks);
  return load;
}

}  // namespace estiva::heuristics
