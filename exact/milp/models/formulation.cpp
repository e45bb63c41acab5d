#include "exact/milp/models/formulation.hpp"

#include <algorithm>
#include <cmath>

namespace estiva::exact {
namespace {

Length snapped(double ticks, Length grid, double tolerance) {
  for (const Length parts : {1, 2, 4, 5, 10, 20, 100}) {
    if (grid % parts != 0) continue;
    const Length step = grid / parts;
    const Length nearest = std::llround(ticks / static_cast<double>(step)) * step;
    if (std::abs(static_cast<double>(nearest) - ticks) <= tolerance) return nearest;
  }
  return std::llround(ticks);
}

}  // namespace

Linear Formulation::truck_count() const {
  Linear count;
  for (const Linear& truck : used) count += truck;
  return count;
}

Layout Formulation::layout_at(const Instance& instance, std::span<const double> values) const {
  // A binary within SCIP's tolerance of 1e-6 lets a big-M row slip by about this much.
  const double tolerance = 5e-6 * static_cast<double>(std::ranges::max(instance.reach));
  Layout layout(instance.pieces.size());
  for (std::size_t i = 0; i < layout.size(); ++i) {
    const auto truck = std::ranges::find_if(
        aboard[i], [&](const Linear& in) { return in.value_at(values) > 0.5; });
    if (truck == aboard[i].end()) continue;
    Point corner{};
    Size extents{};
    for (const std::size_t axis : kAxes) {
      corner[axis] = snapped(low[i][axis].value_at(values) * unit, instance.grid, tolerance);
      const double extent = size[i][axis].value_at(values) * unit;
      const Length margin = axis == kZ ? 0 : instance.shipment->rules.margin;
      extents[axis] =
          margin + std::ranges::min(instance.pieces[i].box->sides, {}, [&](Length side) {
            return std::abs(static_cast<double>(side + margin) - extent);
          });
    }
    layout[i] =
        Seat{static_cast<std::size_t>(truck - aboard[i].begin()), Cuboid::at(corner, extents)};
  }
  return layout;
}

std::string axis_name(std::size_t axis) {
  return std::string("xyz").substr(axis, 1);
}

bool are_together(const Layout& layout, std::size_t i, std::size_t k) {
  const std::optional<Seat>& seat = layout[k];
  return seat && is_in(layout, i, seat->truck);
}

Cuboid place_in(const Layout& layout, std::size_t piece) {
  return layout[piece].value_or(Seat{}).place;
}

bool is_in(const Layout& layout, std::size_t piece, std::size_t truck) {
  const std::optional<Seat>& seat = layout[piece];
  return seat && seat->truck == truck;
}

bool is_used(const Layout& layout, std::size_t truck) {
  return std::ranges::any_of(
      layout, [&](const std::optional<Seat>& seat) { return seat && seat->truck == truck; });
}

}  // namespace estiva::exact
