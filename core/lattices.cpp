#include "core/lattices.hpp"

#include <utility>

namespace estiva {
namespace {

Placement moved(Placement box, std::size_t axis, Length by) {
  box.place.low[axis] += by;
  box.place.high[axis] += by;
  return box;
}

/// How often the first `length` boxes are repeated along the axis, themselves included.
std::uint32_t count_repeats(std::span<const Placement> boxes, std::size_t length,
                            std::size_t axis) {
  const Length side = boxes.front().place.size()[axis];
  std::size_t end = length;
  while (side > 0 && end < boxes.size() && boxes[end] == moved(boxes[end - length], axis, side))
    ++end;
  return static_cast<std::uint32_t>(end / length);
}

}  // namespace

Cuboid Lattice::hull() const {
  Size size = box.place.size();
  for (std::size_t i = 0; i < axes.size(); ++i) size[axes[i]] *= counts[i];
  return Cuboid::at(box.place.low, size);
}

std::vector<Lattice> lattices_in(std::span<const Placement> boxes) {
  std::vector<Lattice> lattices;
  for (std::size_t first = 0; first < boxes.size(); first += lattices.back().size()) {
    Lattice& it = lattices.emplace_back(Lattice{first, boxes[first]});
    for (std::size_t level = 0; level < it.axes.size(); ++level) {
      for (std::size_t other = level; other < it.axes.size() && it.counts[level] == 1; ++other) {
        std::swap(it.axes[level], it.axes[other]);
        it.counts[level] = count_repeats(boxes.subspan(first), it.size(), it.axes[level]);
      }
      if (it.counts[level] == 1) break;
    }
  }
  return lattices;
}

std::vector<Placement> boxes_in(std::span<const Lattice> lattices) {
  std::vector<Placement> boxes;
  if (!lattices.empty()) boxes.reserve(lattices.back().first + lattices.back().size());
  for (const Lattice& it : lattices) {
    boxes.push_back(it.box);
    for (std::size_t level = 0; level < it.axes.size(); ++level) {
      const std::size_t length = boxes.size() - it.first;
      const Length side = it.box.place.size()[it.axes[level]];
      for (std::size_t i = 0; i < length * (it.counts[level] - 1); ++i)
        boxes.push_back(moved(boxes[it.first + i], it.axes[level], side));
    }
  }
  return boxes;
}

PackedPlan::PackedPlan(Plan plan) : outline_(std::move(plan)) {
  const auto pack = [&](TruckLoad& load) {
    loads_.emplace_back(lattices_in(std::exchange(load.boxes, {}))).shrink_to_fit();
  };
  for (TruckLoad& truck : outline_.trucks) pack(truck);
  for (BuiltPallet& pallet : outline_.pallets) pack(pallet.load);
}

Plan PackedPlan::unpacked() const {
  Plan plan = outline_;
  auto next = loads_.begin();
  for (TruckLoad& truck : plan.trucks) truck.boxes = boxes_in(*next++);
  for (BuiltPallet& pallet : plan.pallets) pallet.load.boxes = boxes_in(*next++);
  return plan;
}

}  // namespace estiva
