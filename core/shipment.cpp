#include "core/shipment.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace estiva {
namespace {

bool fits_by_size(const TruckType& truck, const Orientations& sizes) {
  return std::ranges::any_of(sizes,
                             [&](const Size& size) { return fits_within(size, truck.hold); });
}

bool fits_by_weight(const TruckType& truck, const Box& box) {
  return !truck.payload || box.weight <= *truck.payload;
}

}  // namespace

Orientations orientations_of(const Box& box) {
  Orientations sizes;
  const auto add = [&](const Size& size) {
    const auto place = std::lower_bound(sizes.begin(), sizes.end(), size);
    if (place == sizes.end() || *place != size) sizes.insert(place, size);
  };
  for (const std::size_t up : kAxes) {
    if (!box.vertical[up]) continue;
    const Length first = box.sides[up == 0 ? 1 : 0];
    const Length second = box.sides[up == 2 ? 1 : 2];
    add({first, second, box.sides[up]});
    if (box.turn) add({second, first, box.sides[up]});
  }
  return sizes;
}

bool can_carry(const TruckType& truck, const Box& box) {
  return fits_by_weight(truck, box) && fits_by_size(truck, orientations_of(box));
}

bool can_travel(const Shipment& shipment, const Box& box) {
  const Orientations sizes = orientations_of(box);
  return std::ranges::any_of(shipment.trucks, [&](const TruckType& truck) {
    return stock_of(truck) > 0 && fits_by_weight(truck, box) && fits_by_size(truck, sizes);
  });
}

std::string why_it_cannot_travel(const Shipment& shipment, const Box& box) {
  const Orientations sizes = orientations_of(box);
  const auto some_truck = [&](auto passes) { return std::ranges::any_of(shipment.trucks, passes); };
  if (some_truck([&](const TruckType& truck) {
        return fits_by_weight(truck, box) && fits_by_size(truck, sizes);
      })) {
    return "no truck that could carry it is available";
  }
  if (!some_truck([&](const TruckType& truck) { return fits_by_weight(truck, box); })) {
    return "heavier than every truck's payload";
  }
  if (some_truck([&](const TruckType& truck) { return fits_by_size(truck, sizes); })) {
    return "heavier than the payload of every truck that is large enough";
  }
  const auto exceeds_all = [&](std::size_t axis) {
    return !some_truck([&](const TruckType& truck) {
      return std::ranges::any_of(sizes,
                                 [&](const Size& size) { return size[axis] <= truck.hold[axis]; });
    });
  };
  if (exceeds_all(kZ)) return "taller than every truck";
  if (exceeds_all(kX)) return "longer than every truck";
  if (exceeds_all(kY)) return "wider than every truck";
  return "too large for every truck, in each way that it may lie";
}

std::int64_t stock_of(const TruckType& truck) {
  // No plan has more trucks than boxes.
  return std::min(truck.available.value_or(limits::kBoxes), limits::kBoxes);
}

std::int64_t count_boxes(const Shipment& shipment) {
  std::int64_t count = 0;
  for (const Box& box : shipment.boxes) count += box.quantity;
  return count;
}

}  // namespace estiva
