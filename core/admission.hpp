// Which boxes can travel at all, and in which trucks. A box in a group shares the group's fate.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/shipment.hpp"

namespace estiva {

/// False only where no load of this type can hold a copy of the box.
bool can_carry(const TruckType& truck, const Box& box);

struct Group {
  std::vector<const Box*> rows;
  std::int64_t boxes = 0;
  Volume volume = 0;
  Weight weight;
  Window window;
  /// The types that pass for all of it, in order. Empty if every type does.
  std::vector<std::string> trucks;
  /// Why it cannot travel. Empty if it can.
  std::string obstacle;
};

class Admission {
 public:
  /// The shipment must outlive this.
  explicit Admission(const Shipment& shipment);

  /// False only where no valid plan can load the box.
  [[nodiscard]] bool can_travel(const Box& box) const;

  /// In a dispatcher's words, for a box that cannot travel.
  [[nodiscard]] std::string obstacle(const Box& box) const;

  /// Whether, with nothing to balance it, the box overloads an axle of each truck that takes it.
  [[nodiscard]] bool needs_counterweight(const Box& box) const;

  /// Null for a box that is in no group, or alone in one.
  [[nodiscard]] const Group* group_of(const Box& box) const;
  [[nodiscard]] const std::map<std::string_view, Group>& groups() const { return groups_; }

  /// The box's own terms, as its group narrows them.
  [[nodiscard]] Window window_of(const Box& box) const;
  [[nodiscard]] const std::vector<std::string>& trucks_of(const Box& box) const;

 private:
  [[nodiscard]] bool takes(const TruckType& truck, const Box& box) const;
  [[nodiscard]] bool can_travel_alone(const Box& box) const;
  [[nodiscard]] std::string own_obstacle(const Box& box) const;
  [[nodiscard]] std::string admit(Group& group) const;

  const Shipment* shipment_;
  Weight all_weight_;
  std::map<std::string_view, Group> groups_;
};

}  // namespace estiva
