// A load as a loader takes it: block by block, not box by box.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/plan.hpp"
#include "core/words/locale.hpp"

namespace estiva::report {

/// Copies of one box that lie alike, face to face, and fill a cuboid.
struct Step {
  std::size_t box = 0;
  Cuboid place;
  /// Of one copy, as it lies.
  Size size{};
  /// Its boxes were kept in their places, and may be aboard already.
  bool is_kept = false;

  [[nodiscard]] std::int64_t copies(std::size_t axis) const {
    return place.size()[axis] / size[axis];
  }
  [[nodiscard]] std::int64_t count() const { return copies(kX) * copies(kY) * copies(kZ); }
};

/// For a valid load, in an order that is as good as its boxes' own: later stops first, each after
/// what it rests on, and no more of them walled off from the door or out of reach.
std::vector<Step> steps_of(const Shipment& shipment, const TruckLoad& load);

/// How many of the places have an earlier one between them and the door.
std::size_t count_walled_off(const std::vector<Placement>& places);

/// The boxes in the order of the steps. Each step goes from the front, and then from the bottom.
std::vector<Placement> boxes_of(const std::vector<Step>& steps);

/// Plain text, not markup. Left and right are as seen from the door.
struct StepWords {
  /// "2 deep, 4 across, 3 high, against the left wall".
  std::string how;
  /// Its distances from the front wall and the floor, and how each box lies.
  std::string where;
};

StepWords words_for(const Step& step, const TruckType& truck, const Locale& locale);

}  // namespace estiva::report
