#include "core/proof/cargo.hpp"

#include <algorithm>
#include <span>

#include "core/admission.hpp"

namespace estiva::proof {

Cargo::Cargo(const Shipment& shipment, std::size_t most) : shipment_(&shipment) {
  const Admission admission(shipment);
  std::vector<std::size_t> order;
  for (std::size_t row = 0; row < shipment.boxes.size(); ++row) {
    const Box& it = shipment.boxes[row];
    if (!admission.can_travel(it)) continue;
    has_fillers_ = has_fillers_ || admission.is_filler(it);
    if (!admission.is_filler(it)) order.push_back(row);
  }
  const auto kind_of = [&](std::size_t row) {
    const Box& it = shipment.boxes[row];
    return std::tuple_cat(std::tuple(-estiva::volume_of(it.sides), it.stop), traits_of(it));
  };
  const auto last = order.begin() + static_cast<std::ptrdiff_t>(std::min(most, order.size()));
  std::ranges::partial_sort(order, last, {},
                            [&](std::size_t row) { return std::pair(kind_of(row), row); });
  for (const std::size_t row : std::span(order.begin(), last)) {
    for (std::int64_t copy = 0; copy < shipment.boxes[row].quantity && rows_.size() < most; ++copy)
      rows_.push_back(row);
  }
  for (std::size_t first = 0, end = 0; first < size(); first = end) {
    while (end < size() && kind_of(rows_[end]) == kind_of(rows_[first])) ++end;
    twins_.resize(end, first_boxes(end) & ~first_boxes(first));
  }
}

std::vector<std::size_t> Cargo::rows_of(BoxSet boxes) const {
  std::vector<std::size_t> rows;
  for (const std::size_t i : boxes_in(boxes)) rows.push_back(rows_[i]);
  return rows;
}

Volume Cargo::volume_of(BoxSet boxes) const {
  Volume volume = 0;
  for (const std::size_t i : boxes_in(boxes)) volume += estiva::volume_of(box(i).sides);
  return volume;
}

BoxSet Cargo::like(BoxSet counted, BoxSet from) const {
  BoxSet taken = 0;
  for (const std::size_t i : boxes_in(counted)) taken |= only(first_of(twins_[i] & from & ~taken));
  return taken;
}

}  // namespace estiva::proof
