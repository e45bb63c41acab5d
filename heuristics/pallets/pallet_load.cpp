#include "heuristics/pallets/pallet_load.hpp"

#include <algorithm>
#include <limits>
#include <queue>

#include "core/limits.hpp"

namespace estiva::heuristics {

Share support_on_pallets(const Rules& rules) {
  return rules.support.ticks > 0 ? rules.support : Rules{}.support;
}

PalletLoad::PalletLoad(const Shipment& shipment, const PalletLimits& limits)
    : shipment_(&shipment),
      hazard_limits_(shipment),
      limits_(limits),
      room_(shipment.pallets[limits.type].sides) {
  room_[kZ] = limits.height;
}

std::int64_t PalletLoad::allowance(const Box& box, std::int64_t wanted) const {
  if (box.weight.ticks == 0) return wanted;
  return std::min(wanted, (limits_.payload - weight_).ticks / box.weight.ticks);
}

bool PalletLoad::add(std::span<const Placement> boxes) {
  Weight weight = weight_;
  for (const Placement& box : boxes) {
    weight += shipment_->boxes[box.box].weight;
    if (box.place.high[kZ] > room_[kZ] || weight > limits_.payload) return false;
  }
  const std::size_t count = boxes_.size();
  const std::size_t contacts = contacts_.size();
  if (std::ranges::all_of(boxes, [&](const Placement& box) { return set_down(box); }) &&
      pass_weight_down(count)) {
    weight_ = weight;
    return true;
  }
  take_back(count, contacts);
  return false;
}

bool PalletLoad::set_down(const Placement& placement) {
  const Box& box = shipment_->boxes[placement.box];
  const Cuboid& place = placement.place;
  Bearing bearing{contacts_.size(), std::numeric_limits<double>::infinity(),
                  box.stackable ? box.max_layers.value_or(limits::kBoxes) : 1};
  if (place.low[kZ] > 0 && !rest_on_level(placement, bearing)) return false;
  const PalletType& type = shipment_->pallets[limits_.type];
  if (box.max_load) {
    bearing.spare = box.max_load->approximate();
  } else if (!limits_.allows_crush) {
    bearing.spare = hazard_limits_.load_on(place.size(), box.weight, type.sides[kZ] - type.deck);
  }
  bearing.spare *= 1 + kWeightSlack / 10;
  Level& level = levels_[place.high[kZ]];
  level.longest = std::max(level.longest, place.size()[kX]);
  level.boxes.insert(
      std::ranges::upper_bound(level.boxes, place.low[kX], {},
                               [&](std::size_t i) { return boxes_[i].place.low[kX]; }),
      boxes_.size());
  boxes_.push_back(placement);
  bearings_.push_back(bearing);
  return true;
}

bool PalletLoad::rest_on_level(const Placement& placement, Bearing& bearing) {
  const Cuboid& place = placement.place;
  const auto found = levels_.find(place.low[kZ]);
  if (found == levels_.end()) return false;
  const Level& level = found->second;
  const auto x_of = [&](std::size_t i) { return boxes_[i].place.low[kX]; };
  Area area = 0;
  for (auto it = std::ranges::upper_bound(level.boxes, place.low[kX] - level.longest, {}, x_of);
       it != level.boxes.end() && x_of(*it) < place.high[kX]; ++it) {
    const Length along = shared_length(place, boxes_[*it].place, kX);
    const Length across = shared_length(place, boxes_[*it].place, kY);
    if (along <= 0 || across <= 0) continue;
    if (shipment_->boxes[boxes_[*it].box].fragile && !shipment_->boxes[placement.box].fragile)
      return false;
    bearing.layers = std::min(bearing.layers, bearings_[*it].layers - 1);
    area += along * across;
    contacts_.push_back({*it, static_cast<double>(along * across)});
  }
  const Share needed = support_on_pallets(shipment_->rules);
  if (bearing.layers < 1 ||
      Int128{area} * Share::kOne < Int128{place.size()[kX]} * place.size()[kY] * needed.ticks)
    return false;
  for (Contact& contact : std::span(contacts_).subspan(bearing.first_contact))
    contact.share /= static_cast<double>(area);
  return true;
}

/// A box comes after those under it, so going from the last to the first passes each once.
bool PalletLoad::pass_weight_down(std::size_t first_new) {
  added_.resize(boxes_.size());
  std::priority_queue<std::size_t> older;
  std::vector<std::size_t> passed;
  const auto pass_on = [&](std::size_t upper, double kilograms) {
    passed.push_back(upper);
    const std::size_t end =
        upper + 1 < bearings_.size() ? bearings_[upper + 1].first_contact : contacts_.size();
    for (std::size_t i = bearings_[upper].first_contact; i < end && kilograms > 0; ++i) {
      const auto [lower, share] = contacts_[i];
      if (lower < first_new && added_[lower] == 0) older.push(lower);
      added_[lower] += std::max(kilograms * share, std::numeric_limits<double>::min());
    }
  };
  for (std::size_t i = boxes_.size(); i-- > first_new;)
    pass_on(i, added_[i] + shipment_->boxes[boxes_[i].box].weight.approximate());
  while (!older.empty()) {
    const std::size_t i = older.top();
    older.pop();
    pass_on(i, added_[i]);
  }
  const bool holds =
      std::ranges::all_of(passed, [&](std::size_t i) { return added_[i] <= bearings_[i].spare; });
  for (const std::size_t i : passed) {
    if (holds) bearings_[i].spare -= added_[i];
    added_[i] = 0;
  }
  overloads_ += holds ? 0 : 1;
  return holds;
}

void PalletLoad::take_back(std::size_t count, std::size_t contacts) {
  Length last_top = 0;
  for (const Placement& box : std::span(boxes_).subspan(count)) {
    const auto level = levels_.find(box.place.high[kZ]);
    if (std::exchange(last_top, box.place.high[kZ]) == box.place.high[kZ] || level == levels_.end())
      continue;
    std::erase_if(level->second.boxes, [&](std::size_t i) { return i >= count; });
    if (level->second.boxes.empty()) levels_.erase(level);
  }
  boxes_.resize(count);
  bearings_.resize(count);
  contacts_.resize(contacts);
}

}  // namespace estiva::heuristics
