#include "core/unloading.hpp"

#include <algorithm>
#include <map>

#include "core/load_index.hpp"
#include "core/steps.hpp"

namespace estiva {
namespace {

class WayClearer {
 public:
  WayClearer(const Shipment& shipment, const TruckType& truck, std::span<const Placement> boxes,
             std::vector<bool>& marks)
      : limits_(shipment), hold_(truck.hold), boxes_(boxes), index_(boxes), marks_(marks) {}

  /// Marks what rests on the box, or is in line behind it.
  void clear_path(std::size_t i) {
    const Cuboid& place = boxes_[i].place;
    for (const std::size_t above : index_.within(region_beyond(place, kZ, place.high[kZ] + 1)))
      marks_[above] = marks_[above] || above > i;
    // Once marked boxes cover the whole face, all beyond them is marked in their turn. So the line
    // is followed in stretches, each longer than the last.
    Cuboid stretch = region_beyond(place, kX, place.high[kX] + 1);
    for (Length length = place.size()[kX]; stretch.low[kX] < hold_[kX]; length *= 4) {
      std::map<Length, Area> covered;
      for (const std::size_t behind : index_.within(stretch)) {
        if (behind <= i) continue;
        marks_[behind] = true;
        const Cuboid& its = boxes_[behind].place;
        covered[its.low[kX]] += shared_length(place, its, kY) * shared_length(place, its, kZ);
      }
      const Area face = place.size()[kY] * place.size()[kZ];
      if (std::ranges::any_of(covered, [&](const auto& it) { return it.second >= face; })) return;
      stretch = region_beyond(stretch, kX, stretch.high[kX] + length);
    }
  }

  /// Marks the fewest boxes that leave an aisle from which the box is within reach.
  void clear_aisle(std::size_t i) {
    const Cuboid& place = boxes_[i].place;
    const Length end = place.high[kX] + limits_.reach;
    const auto serves = [&](const Aisle& it) {
      return it.end <= end && it.left <= place.low[kY] && place.high[kY] <= it.right;
    };
    if (end >= hold_[kX] || std::ranges::any_of(aisles_, serves)) return;
    const Length width = std::max(place.size()[kY], std::min(limits_.aisle, hold_[kY]));
    const Length first = std::max<Length>(0, place.high[kY] - width);
    const Length last = std::min(place.low[kY], hold_[kY] - width);
    std::vector<std::size_t> near;
    std::ranges::copy_if(index_.within({{end, first, 0}, {hold_[kX], last + width, hold_[kZ]}}),
                         std::back_inserter(near),
                         [&](std::size_t other) { return other > i && !marks_[other]; });
    const Length left = emptiest_aisle(near, first, last, width);
    for (const std::size_t other : near) {
      const Cuboid& its = boxes_[other].place;
      if (its.low[kY] < left + width && its.high[kY] > left) marks_[other] = true;
    }
    const Aisle aisle =
        near.empty() ? Aisle{first, last + width, end} : Aisle{left, left + width, end};
    std::erase_if(aisles_, [&](const Aisle& it) {
      return it.end >= end && it.left >= aisle.left && it.right <= aisle.right;
    });
    aisles_.push_back(aisle);
  }

 private:
  /// From the door up to `end`, it has only boxes that are marked or were loaded earlier.
  struct Aisle {
    Length left = 0;
    Length right = 0;
    Length end = 0;
  };

  /// The left side, from `first` to `last`, of the aisle that has the fewest of those boxes.
  [[nodiscard]] Length emptiest_aisle(const std::vector<std::size_t>& near, Length first,
                                      Length last, Length width) const {
    std::vector<Length> lefts;
    std::vector<Length> rights;
    for (const std::size_t i : near) {
      lefts.push_back(boxes_[i].place.low[kY]);
      rights.push_back(boxes_[i].place.high[kY]);
    }
    std::ranges::sort(lefts);
    std::ranges::sort(rights);
    const auto count_in = [&](Length left) {
      return (std::ranges::lower_bound(lefts, left + width) - lefts.begin()) -
             (std::ranges::upper_bound(rights, left) - rights.begin());
    };
    Length best = first;
    for (const Length left : rights) {
      if (left > first && left <= last && count_in(left) < count_in(best)) best = left;
    }
    return best;
  }

  HazardLimits limits_;
  Size hold_;
  std::span<const Placement> boxes_;
  LoadIndex index_;
  std::vector<bool>& marks_;
  std::vector<Aisle> aisles_;
};

}  // namespace

void mark_boxes_in_the_way(const Shipment& shipment, const TruckType& truck,
                           std::span<const Placement> boxes, std::vector<bool>& marks) {
  // Only those from the first marked box to the last unmarked one matter.
  std::size_t first = 0;
  std::size_t end = boxes.size();
  while (first < end && !marks[first]) ++first;
  while (first < end && marks[end - 1]) --end;
  if (first == end) return;
  WayClearer clearer(shipment, truck, boxes.first(end), marks);
  for (std::size_t i = first; i < end; ++i) {
    if (marks[i]) clearer.clear_path(i);
  }
  if (!hazards_apply(shipment.rules)) return;
  // The aisles come second, so that each can be where the paths have taken the most already.
  const std::vector<bool> has_path = marks;
  for (std::size_t i = first; i < end; ++i) {
    if (marks[i] && !has_path[i]) clearer.clear_path(i);
    if (marks[i]) clearer.clear_aisle(i);
  }
}

std::vector<bool> kept_in_the_way(const Shipment& shipment, const TruckLoad& load) {
  std::vector<bool> marks;
  marks.reserve(load.boxes.size());
  for (const Placement& box : load.boxes) marks.push_back(!load.keeps(box));
  mark_boxes_in_the_way(shipment, shipment.trucks[load.type], load.boxes, marks);
  for (std::size_t i = 0; i < marks.size(); ++i) marks[i] = marks[i] && load.keeps(load.boxes[i]);
  return marks;
}

const std::vector<bool>& aboard_in(const Plan& plan, std::size_t truck) {
  static const std::vector<bool> kNone;
  return plan.changes && truck < plan.changes->aboard.size() ? plan.changes->aboard[truck] : kNone;
}

std::int64_t count_steps_aboard(const Plan& plan, std::size_t truck) {
  const std::vector<bool>& aboard = aboard_in(plan, truck);
  if (aboard.empty()) return 0;
  auto boxes = std::find(aboard.begin(), aboard.end(), false) - aboard.begin();
  std::int64_t steps = 0;
  for (const std::span<const Placement> step : steps_in(plan.trucks[truck].boxes)) {
    boxes -= std::ssize(step);
    if (boxes < 0) break;
    ++steps;
  }
  return steps;
}

}  // namespace estiva
