#pragma once

#include <vector>

#include "core/proof/box_set.hpp"
#include "core/shipment.hpp"

namespace estiva::proof {

/// The boxes that an exact search shares out, a copy each and the largest first. Twins, which the
/// rules cannot tell apart, are neighbours.
class Cargo {
 public:
  /// Of the boxes that must go and can, the `most` largest. The shipment must outlive this.
  Cargo(const Shipment& shipment, std::size_t most);

  [[nodiscard]] const Shipment& shipment() const { return *shipment_; }
  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  [[nodiscard]] BoxSet all() const { return first_boxes(size()); }
  [[nodiscard]] const Box& box(std::size_t i) const { return shipment_->boxes[rows_[i]]; }
  [[nodiscard]] std::vector<std::size_t> rows_of(BoxSet boxes) const;
  [[nodiscard]] Volume volume_of(BoxSet boxes) const;
  /// Whether optional boxes, which are left out, could bear or balance the others.
  [[nodiscard]] bool has_fillers() const { return has_fillers_; }

  /// The box and its twins.
  [[nodiscard]] BoxSet twins_of(std::size_t i) const { return twins_[i]; }
  /// As many of each kind as `counted` has, taken from the first of that kind in `from`.
  [[nodiscard]] BoxSet like(BoxSet counted, BoxSet from) const;

 private:
  const Shipment* shipment_;
  std::vector<std::size_t> rows_;
  std::vector<BoxSet> twins_;
  bool has_fillers_ = false;
};

}  // namespace estiva::proof
