// How a stowage ranks the bundles for one space.
#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "heuristics/beam/stowage.hpp"

namespace estiva::heuristics {

void Stowage::rank_bundles(const Berth& berth, std::size_t count) {
  // A box can reach past the tops under it only by the share that may go unsupported.
  Cells most{};
  std::array<const Catalogue::Word*, 3> fitting{};
  std::array<const Catalogue::Word*, 3> loose{};
  for (const std::size_t axis : kAxes) {
    const double reach = axis == kZ ? berth.footed.extent(axis)
                                    : berth.footed.extent(axis) * problem_->most_overhang;
    most[axis] = static_cast<Cell>(std::min<double>(berth.space.extent(axis), reach));
    fitting[axis] = catalogue_->within(axis, most[axis]);
    loose[axis] = catalogue_->under(
        axis, static_cast<Cell>(berth.space.extent(axis) / (1 + taste_.contact_gap)));
  }
  const Cells room{berth.footed.extent(kX), berth.footed.extent(kY), berth.footed.extent(kZ)};
  std::size_t waiting = 0;
  threshold_ = 0;
  bool has_looked = false;
  const auto [first, last] = catalogue_->stages()[cargo_.stage];
  for (std::size_t word = first; word < last; ++word) {
    Catalogue::Word bundles =
        cargo_.in_stock[word] & fitting[kX][word] & fitting[kY][word] & fitting[kZ][word];
    if (bundles == 0) continue;
    if (catalogue_->entry(64 * word).promise <= threshold_) break;
    // A bundle that spans the space along no axis touches with half of its surface at most.
    if (catalogue_->entry(64 * word).promise * half_contact_ <= threshold_) {
      bundles &= ~(loose[kX][word] & loose[kY][word] & loose[kZ][word]);
    }
    if (!std::exchange(has_looked, true)) look_around(berth);
    // Whether a bundle passes is hard for the processor to predict, so each is written down anyway.
    for (; bundles != 0; bundles &= bundles - 1) {
      const auto bundle = static_cast<std::uint32_t>(64 * word) +
                          static_cast<std::uint32_t>(std::countr_zero(bundles));
      const Catalogue::Entry& entry = catalogue_->entry(bundle);
      const float score = entry.promise * usable_share(entry.size, room);
      for (const std::size_t axis : kAxes) batch_.high[axis][waiting] = entry.size[axis];
      batch_.tag[waiting] = static_cast<Cell>(bundle);
      scores_[waiting] = score;
      const Cell slack =
          (most[kX] - entry.size[kX]) | (most[kY] - entry.size[kY]) | (most[kZ] - entry.size[kZ]);
      waiting += static_cast<unsigned>(slack >= 0) & static_cast<unsigned>(score > threshold_) &
                 static_cast<unsigned>(entry.support <= footing_area_);
      if (waiting == Columns::kLanes) score_batch(berth, std::exchange(waiting, 0), count);
    }
  }
  if (waiting > 0) score_batch(berth, waiting, count);
}

/// The share of the room that stays usable, as far as rows of boxes can fill the gaps.
float Stowage::usable_share(const Cells& size, const Cells& room) const {
  float usable = 1;
  float all = 1;
  for (const std::size_t axis : kAxes) {
    const Cell gap = std::max(0, room[axis] - size[axis]);
    usable *= static_cast<float>(size[axis] + catalogue_->fillable(axis, gap));
    all *= static_cast<float>(size[axis] + gap);
  }
  return usable / all;
}

/// Lists the walls and the bundles that a bundle in the space could touch or nearly touch.
void Stowage::look_around(const Berth& berth) {
  const Region& space = berth.space;
  Region near = space;
  surroundings_.tolerance = static_cast<float>(taste_.contact_gap);
  surroundings_.level_bonus = static_cast<float>(taste_.level_bonus);
  for (const std::size_t axis : kAxes) {
    const auto margin = static_cast<Cell>(taste_.contact_gap * space.extent(axis));
    near.low[axis] = std::max(0, space.low[axis] - margin);
    near.high[axis] = std::min(hold_.size[axis], space.high[axis] + margin);
    for (std::vector<Region>& side : surroundings_.sides[axis]) side.clear();
    Region wall{{}, hold_.size};
    wall.high[axis] = 0;
    if (near.low[axis] == 0) surroundings_.sides[axis][0].push_back(wall);
    wall.low[axis] = wall.high[axis] = hold_.size[axis];
    if (near.high[axis] == hold_.size[axis]) surroundings_.sides[axis][1].push_back(wall);
  }
  footing_.clear();
  footing_area_ = space.low[kZ] == 0 ? std::numeric_limits<float>::max() : 0;
  is_surveyed_ = {};
  for (const std::uint32_t i : hits_.of(scans_->meeting, cargo_.placed, near)) {
    const Region other = cargo_.placed.region(i);
    const bool in_x = shared_cells(other, space, kX) > 0;
    const bool in_y = shared_cells(other, space, kY) > 0;
    const bool in_z = shared_cells(other, space, kZ) > 0;
    if (in_x ? !in_y && !in_z : !in_y || !in_z) continue;
    const std::size_t axis = (in_y ? 0 : kY) + (in_z ? 0 : kZ);
    surroundings_.sides[axis][other.low[axis] > space.low[axis] ? 1 : 0].push_back(other);
    if (other.high[kZ] != space.low[kZ]) continue;
    footing_.push_back(i);
    footing_area_ += static_cast<float>(shared_cells(other, space, kX)) *
                     static_cast<float>(shared_cells(other, space, kY)) * 1.0001F;
  }
}

bool Stowage::is_in_stock(std::uint32_t bundle) {
  const Catalogue::Details& details = catalogue_->details(bundle);
  const bool is_too_heavy = details.weight > hold_.payload - cargo_.weight;
  was_held_back_ |= is_too_heavy;
  const bool is_short = is_too_heavy || std::ranges::any_of(details.needs, [&](const Lot& need) {
                          return need.count > cargo_.left[static_cast<std::size_t>(need.kind)];
                        });
  if (is_short) cargo_.in_stock[bundle / 64] &= ~(Catalogue::Word{1} << (bundle % 64));
  return !is_short;
}

/// At `low` if the rules allow, or else as near as they do.
std::optional<Cells> Stowage::place_for(const Berth& berth, std::uint32_t bundle,
                                        const Cells& low) {
  const Cells& size = catalogue_->entry(bundle).size;
  if (!problem_->has_rules) return low;

  const Bundle& it = catalogue_->details(bundle).bundle;
  const Kind& kind = problem_->kind(it.lots.front().kind);
  // It could touch whatever is above the space, and might not be able to bear that.
  const bool meets_ceiling =
      size[kZ] == berth.space.extent(kZ) && berth.space.high[kZ] < hold_.size[kZ];
  if (meets_ceiling && (kind.fragile || !kind.stackable || !kind.may_touch_above))
    return std::nullopt;
  if (berth.space.low[kZ] == 0) return low;

  const Site& site = site_for(berth, kind);
  const Pose pose{size, it.support};
  if (site.footing() < pose.support) return std::nullopt;
  if (site.admits(pose, {low[kX], low[kY]})) return low;
  const std::optional<Site::Spot> spot = site.best_spot(pose);
  if (!spot) return std::nullopt;
  return Cells{(*spot)[kX], (*spot)[kY], low[kZ]};
}

const Site& Stowage::site_for(const Berth& berth, const Kind& kind) {
  const std::size_t which = kind.fragile ? 1 : 0;
  Site& site = sites_[which];
  if (std::exchange(is_surveyed_[which], true)) return site;
  site.reset(berth.space,
             {.from_door = berth.from_end[kX], .from_right = berth.from_end[kY], .flush = true});
  for (const std::uint32_t i : footing_) {
    const Bundle& below =
        catalogue_->details(static_cast<std::size_t>(cargo_.placed.tag(i))).bundle;
    const Kind& other = problem_->kind(below.lots.front().kind);
    const Region top = other.bears(kind) ? roof_of(i) : cargo_.placed.region(i);
    if (shared_cells(top, berth.space, kX) > 0 && shared_cells(top, berth.space, kY) > 0)
      site.add(kind, top, other);
  }
  return site;
}

/// Turns the sizes in the batch into places.
void Stowage::move_batch_to_corner(const Berth& berth) {
  for (const std::size_t axis : kAxes) {
    const Cell first = berth.space.low[axis];
    const Cell last = berth.space.high[axis];
    const Cell edge = berth.from_end[axis] ? berth.footed.high[axis] : berth.footed.low[axis];
    const Cell backwards = berth.from_end[axis] ? -1 : 0;
    for (std::size_t lane = 0; lane < Columns::kLanes; ++lane) {
      const Cell size = std::min(batch_.high[axis][lane], last - first);
      batch_.low[axis][lane] = std::max(first, std::min(last - size, edge - (size & backwards)));
      batch_.high[axis][lane] = batch_.low[axis][lane] + size;
    }
  }
}

/// Scores the waiting bundles as if in the corner. Only those that would then win meet the rules.
void Stowage::score_batch(const Berth& berth, std::size_t waiting, std::size_t count) {
  move_batch_to_corner(berth);
  const Scores scores = with_contact(batch_, scores_);
  for (std::size_t lane = 0; lane < waiting; ++lane) {
    if (scores[lane] <= threshold_) continue;
    Put put{static_cast<std::uint32_t>(batch_.tag[lane]),
            {batch_.low[kX][lane], batch_.low[kY][lane], batch_.low[kZ][lane]},
            scores[lane]};
    const std::optional<Cells> low =
        is_in_stock(put.bundle) ? place_for(berth, put.bundle, put.low) : std::nullopt;
    if (!low) continue;
    if (*low != put.low) {
      for (const std::size_t axis : {kX, kY}) {
        batch_.high[axis][lane] += (*low)[axis] - put.low[axis];
        batch_.low[axis][lane] = (*low)[axis];
      }
      put = {put.bundle, *low, with_contact(batch_, scores_)[lane]};
    }
    if (dealer_ != nullptr) put.score *= dealer_->appeal(cargo_.hand, cargo_.placed, block_of(put));
    if (put.score <= threshold_) continue;
    if (needs_weighing_ && !weigh(put)) continue;
    if (best_.size() == count) best_.pop_back();
    best_.insert(std::ranges::upper_bound(best_, put.score, std::greater{}, &Put::score), put);
    if (best_.size() == count) threshold_ = best_.back().score;
  }
}

Stowage::Scores Stowage::with_contact(const Columns::Chunk& regions, Scores scores) const {
  Scores contact{};
  scans_->covered(regions, surroundings_, contact.data());
  // Never quite zero, so that a bundle which touches nothing can still be placed.
  for (float& share : contact) share = share < 0.99F ? share + 0.01F : 1;
  for (int power = 0; power < taste_.contact_power; ++power) {
    for (std::size_t lane = 0; lane < scores.size(); ++lane) scores[lane] *= contact[lane];
  }
  return scores;
}

}  // namespace estiva::heuristics
