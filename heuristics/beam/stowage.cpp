// The state of a stowage, and its choice of space. The ranking of bundles is in ranking.cpp,
// and what their weight does to that in weighing.cpp.
#include "heuristics/beam/stowage.hpp"

#include <algorithm>

#include "heuristics/random.hpp"

namespace estiva::heuristics {

void Stowage::reset(std::size_t type, const Catalogue& catalogue, const Taste& taste) {
  type_ = type;
  hold_ = problem_->holds[type];
  catalogue_ = &catalogue;
  taste_ = taste;
  half_contact_ = 1;
  for (int i = 0; i < taste.contact_power; ++i) half_contact_ *= 0.51F;
  spaces_.reset(hold_.size, catalogue.least());
  cargo_ = {.in_stock = catalogue.everything()};
  if (dealer_ != nullptr) cargo_.hand = dealer_->empty_hand();
  double weight = 0;
  for (const Lot& lot : catalogue.offer()) {
    cargo_.left.push_back(lot.count);
    weight += problem_->kind(lot.kind).weight.approximate() * lot.count;
  }
  density_ = weight / volume_of(*problem_, catalogue.offer());
  needs_weighing_ =
      problem_->has_max_load || hold_.axles || std::ranges::max(taste.density_aversion) > 0;
  was_held_back_ = false;
}

const std::vector<Stowage::Put>& Stowage::options(std::size_t count) {
  best_.clear();
  while (best_.empty() && cargo_.stage < catalogue_->stages().size()) {
    const auto [first, last] = catalogue_->stages()[cargo_.stage];
    const bool has_stock =
        std::ranges::any_of(std::span(cargo_.in_stock).subspan(first, last - first),
                            [](Catalogue::Word word) { return word != 0; });
    const std::optional<std::size_t> space = has_stock ? next_space() : std::nullopt;
    if (!space) {
      next_stop();
      continue;
    }
    rank_bundles(berth_of(*space), count);
    if (!best_.empty()) break;
    // A new top may yet give it support, and a later stop has other boxes.
    if (problem_->needs_support() || has_stops_to_come()) {
      spaces_.note_support(*space, 0);
    } else {
      spaces_.discard(*space);
    }
  }
  return best_;
}

std::optional<std::size_t> Stowage::next_space() {
  const Columns& spaces = spaces_.columns();
  std::optional<std::size_t> best;
  Cell least = INT32_MAX;
  float largest = 0;
  for (std::size_t i = 0; i < spaces.size(); ++i) {
    if (spaces.tag(i) == 0) continue;
    if (spaces.note(i) == 0) spaces_.set_note(i, distance_of(berth_of(i)));
    if (spaces.note(i) > least || spaces.tag(i) == 0) continue;
    const Region space = spaces.region(i);
    const float volume = static_cast<float>(space.extent(kX)) *
                         static_cast<float>(space.extent(kY)) *
                         static_cast<float>(space.extent(kZ));
    if (spaces.note(i) == least && volume <= largest) continue;
    best = i;
    least = spaces.note(i);
    largest = volume;
  }
  return best;
}

Block Stowage::block_of(const Put& put) const {
  Block block = catalogue_->details(put.bundle).bundle.blocks.front();
  block.low = put.low;
  return block;
}

Region Stowage::roof_of(std::size_t placed) const {
  Region region = cargo_.placed.region(placed);
  const Bundle& bundle =
      catalogue_->details(static_cast<std::size_t>(cargo_.placed.tag(placed))).bundle;
  for (const std::size_t axis : {kX, kY}) region.high[axis] = region.low[axis] + bundle.roof[axis];
  return region;
}

Stowage::Berth Stowage::berth_of(std::size_t space) {
  Berth berth{spaces_.columns().region(space), spaces_.columns().region(space)};
  if (problem_->needs_support() && berth.space.low[kZ] > 0) {
    Region floor = berth.space;
    floor.high[kZ] = floor.low[kZ];
    Region tops{floor.high, floor.low};
    for (const std::uint32_t i : hits_.of(scans_->meeting, cargo_.placed, floor)) {
      const Region below = cargo_.placed.region(i);
      if (shared_cells(below, floor, kX) <= 0 || shared_cells(below, floor, kY) <= 0) continue;
      for (const std::size_t axis : {kX, kY}) {
        tops.low[axis] = std::min(tops.low[axis], below.low[axis]);
        tops.high[axis] = std::max(tops.high[axis], below.high[axis]);
      }
    }
    for (const std::size_t axis : {kX, kY}) {
      berth.footed.low[axis] = std::max(floor.low[axis], tops.low[axis]);
      berth.footed.high[axis] = std::min(floor.high[axis], tops.high[axis]);
    }
    if (berth.footed.extent(kX) <= 0) spaces_.note_support(space, 0);
  }
  // Loading from the corners inwards keeps the free room in one piece. Stops must go from the
  // front, though, and so must a load that may have to move along the hold; and supported boxes
  // from the floor.
  const std::array<bool, 3> may_mirror{
      catalogue_->stages().size() == 1 && dealer_ == nullptr && !hold_.axles, true,
      !problem_->has_rules};
  for (const std::size_t axis : kAxes) {
    berth.from_end[axis] =
        may_mirror[axis] && hold_.size[axis] - berth.footed.high[axis] < berth.footed.low[axis];
  }
  return berth;
}

/// From the nearest corner of the hold. Above zero, since that marks a space not yet measured.
Cell Stowage::distance_of(const Berth& berth) const {
  double distance = 0;
  for (const std::size_t axis : kAxes) {
    distance += taste_.distance_weights[axis] * (berth.from_end[axis]
                                                     ? hold_.size[axis] - berth.footed.high[axis]
                                                     : berth.footed.low[axis]);
  }
  return 1 + static_cast<Cell>(distance * 1e6 / std::ranges::max(hold_.size));
}

void Stowage::next_stop() {
  if (++cargo_.stage == catalogue_->stages().size()) return;
  // No box still to come may go in front of these, or under them.
  for (; cargo_.shadowed < cargo_.placed.size(); ++cargo_.shadowed) {
    for (const std::size_t axis : {kX, kZ}) {
      Region shadow = cargo_.placed.region(cargo_.shadowed);
      if (shadow.low[axis] == 0) continue;
      shadow.low[axis] = 0;
      spaces_.occupy(shadow);
    }
  }
  spaces_.forget_support();
}

void Stowage::apply(const Put& put) {
  if (put.bundle == Put::kNextStop) {
    next_stop();
    return;
  }
  const Catalogue::Details& details = catalogue_->details(put.bundle);
  const Region region = Block{0, put.low, details.bundle.size}.region();
  spaces_.occupy(region);
  if (dealer_ != nullptr) dealer_->deal(cargo_.hand, cargo_.placed, block_of(put));
  cargo_.placed.push_back(region, static_cast<Cell>(put.bundle));
  cargo_.value += details.value;
  cargo_.weight += details.weight;
  if (problem_->has_max_load) cargo_.strengths.push_back(put.strength);
  if (hold_.axles) add_to(cargo_.balance, put);
  for (const Lot& need : details.needs) {
    const auto lot = static_cast<std::size_t>(need.kind);
    catalogue_->strike(lot, cargo_.left[lot] -= need.count, cargo_.in_stock);
    cargo_.hash += scrambled(lot + 1) * static_cast<std::uint64_t>(need.count);
  }
}

void Stowage::follow(const Cargo& other, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) {
    Put put{static_cast<std::uint32_t>(other.placed.tag(i)), other.placed.region(i).low};
    if (problem_->has_max_load) put.strength = other.strengths[i];
    while (put.bundle / 64 >= catalogue_->stages()[cargo_.stage].last_word) next_stop();
    apply(put);
  }
}

void Stowage::save(State& state) const {
  state.spaces.copy_from(spaces_.columns());
  state.cargo = cargo_;
}

void Stowage::restore(const State& state) {
  spaces_.restore(state.spaces);
  cargo_ = state.cargo;
}

Load Stowage::load_of(const Columns& placed) const {
  Load load{.type = type_};
  for (std::size_t i = 0; i < placed.size(); ++i) {
    const Bundle& bundle = catalogue_->details(static_cast<std::size_t>(placed.tag(i))).bundle;
    for (Block block : bundle.blocks) {
      for (const std::size_t axis : kAxes) block.low[axis] += placed.low(i, axis);
      load.blocks.push_back(block);
      load.volume += problem_->kind(block.kind).volume * block.count();
    }
  }
  load.steps = steps_for(*problem_, load.blocks);
  return load;
}

}  // namespace estiva::heuristics
