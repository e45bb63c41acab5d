#include "core/borne_weight.hpp"

#include <algorithm>
#include <numeric>

namespace estiva {

std::vector<double> borne_weights(const Shipment& shipment, const TruckLoad& load,
                                  LoadIndex& index) {
  // What each box rests on is looked up in the order of the list, which keeps the lookups close.
  struct Contact {
    std::size_t lower = 0;
    double area = 0;
  };
  std::vector<Contact> contacts;
  std::vector<std::size_t> starts;
  bool is_from_below = true;
  for (std::size_t upper = 0; upper < load.boxes.size(); ++upper) {
    starts.push_back(contacts.size());
    const Cuboid& place = load.boxes[upper].place;
    Cuboid footing = with_footing(place);
    footing.high[kZ] = place.low[kZ];
    for (const std::size_t lower : index.within(footing)) {
      const Cuboid& under = load.boxes[lower].place;
      if (under.high[kZ] != place.low[kZ]) continue;
      contacts.push_back({lower, static_cast<double>(shared_length(place, under, kX)) *
                                     static_cast<double>(shared_length(place, under, kY))});
      is_from_below &= lower < upper;
    }
  }
  starts.push_back(contacts.size());

  std::vector<std::size_t> upper_first(load.boxes.size());
  std::iota(upper_first.rbegin(), upper_first.rend(), 0);
  if (!is_from_below)
    std::ranges::sort(upper_first, {}, [&](std::size_t i) { return -load.boxes[i].place.low[kZ]; });
  std::vector<double> borne(load.boxes.size());
  for (const std::size_t upper : upper_first) {
    const auto own = std::span(contacts).first(starts[upper + 1]).subspan(starts[upper]);
    auto all =
        static_cast<double>(area_on_obstacles(load.boxes[upper].place, shipment.trucks[load.type]));
    for (const Contact& it : own) all += it.area;
    const double passed = shipment.boxes[load.boxes[upper].box].weight.approximate() + borne[upper];
    for (const auto& [lower, area] : own) borne[lower] += passed * area / all;
  }
  return borne;
}

Int128 area_on_obstacles(const Cuboid& place, const TruckType& truck) {
  Int128 area = 0;
  for (const Cuboid& obstacle : truck.obstacles) {
    const Length along = shared_length(place, obstacle, kX);
    const Length across = shared_length(place, obstacle, kY);
    if (obstacle.high[kZ] == place.low[kZ] && along > 0 && across > 0)
      area += Int128{along} * across;
  }
  return area;
}

}  // namespace estiva
