#include "core/borne_weight.hpp"

#include <algorithm>
#include <numeric>

namespace estiva {

std::vector<double> borne_weights(const Shipment& shipment, const TruckLoad& load,
                                  LoadIndex& index) {
  std::vector<std::size_t> highest_first(load.boxes.size());
  std::iota(highest_first.begin(), highest_first.end(), 0);
  std::ranges::sort(highest_first, {}, [&](std::size_t i) { return -load.boxes[i].place.low[kZ]; });

  std::vector<double> borne(load.boxes.size());
  std::vector<std::pair<std::size_t, double>> contacts;
  for (const std::size_t upper : highest_first) {
    const Cuboid& place = load.boxes[upper].place;
    Cuboid footing = with_footing(place);
    footing.high[kZ] = place.low[kZ];
    contacts.clear();
    auto all = static_cast<double>(area_on_obstacles(place, shipment.trucks[load.type]));
    for (const std::size_t lower : index.within(footing)) {
      const Cuboid& under = load.boxes[lower].place;
      if (under.high[kZ] != place.low[kZ]) continue;
      const double area = static_cast<double>(shared_length(place, under, kX)) *
                          static_cast<double>(shared_length(place, under, kY));
      contacts.emplace_back(lower, area);
      all += area;
    }
    const double passed = shipment.boxes[load.boxes[upper].box].weight.approximate() + borne[upper];
    for (const auto& [lower, area] : contacts) borne[lower] += passed * area / all;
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
