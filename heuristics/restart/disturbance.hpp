#pragma once

#include <map>
#include <span>
#include <vector>

#include "core/plan.hpp"

namespace estiva::heuristics {

/// Boxes in their places.
class PlaceSet {
 public:
  PlaceSet() = default;
  explicit PlaceSet(std::span<const Placement> boxes) {
    for (const Placement& box : boxes) boxes_.emplace(box.place.low, box);
  }

  [[nodiscard]] bool has(const Placement& box) const {
    const auto found = boxes_.find(box.place.low);
    return found != boxes_.end() && found->second == box;
  }
  [[nodiscard]] bool has_any_of(std::span<const Placement> boxes) const {
    return std::ranges::any_of(boxes, [&](const Placement& box) { return has(box); });
  }
  [[nodiscard]] bool is_empty() const { return boxes_.empty(); }
  /// How many of them the list does not have.
  [[nodiscard]] std::int64_t count_missing_from(std::span<const Placement> boxes) const {
    return std::ssize(boxes_) -
           std::ranges::count_if(boxes, [&](const Placement& box) { return has(box); });
  }

 private:
  std::map<Point, Placement> boxes_;
};

/// How far a truck's list is from the one that the crew has. Lower is better.
struct Disturbance {
  /// The boxes aboard that are not in their places, and those listed after one that is not aboard.
  std::int64_t unloaded = 0;
  /// Two for each step that is not as it was, and one for each that is new. A step that only slides
  /// along the truck is as it was.
  std::int64_t steps = 0;
};

class EarlierList {
 public:
  /// `aboard` are those of the boxes that are in the truck, and still wanted.
  EarlierList(std::span<const Placement> boxes, std::span<const Placement> aboard);

  [[nodiscard]] Disturbance disturbance_by(std::span<const Placement> boxes) const;
  [[nodiscard]] const PlaceSet& aboard() const { return aboard_; }

 private:
  /// A hash of each step's shape, ascending.
  std::vector<std::uint64_t> steps_;
  PlaceSet aboard_;
};

}  // namespace estiva::heuristics
