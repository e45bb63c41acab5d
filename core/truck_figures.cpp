#include "core/truck_figures.hpp"

#include <algorithm>
#include <functional>
#include <map>

namespace estiva {

std::vector<CargoAboard> cargo_by_leg(const Shipment& shipment, const TruckLoad& load) {
  std::map<std::int64_t, CargoAboard, std::greater<>> stops;
  for (const auto& [row, place] : load.boxes) {
    const Box& box = shipment.boxes[row];
    CargoAboard& sums = stops[box.stop];
    sums.weight += box.weight;
    sums.moment += Int128{box.weight.ticks} * (place.low[kX] + place.high[kX]);
  }
  std::vector<CargoAboard> cargo;
  CargoAboard aboard;
  for (const auto& [stop, sums] : stops) {
    aboard = {stop, aboard.weight + sums.weight, aboard.moment + sums.moment};
    cargo.push_back(aboard);
  }
  std::ranges::reverse(cargo);
  return cargo;
}

std::vector<Leg> legs_on(const Axles& axles, const std::vector<CargoAboard>& cargo) {
  const Int128 span = Int128{2} * (axles.rear.x - axles.front.x);
  const auto kilograms = [&](Int128 moment) {
    return static_cast<double>(moment) / static_cast<double>(span * Weight::kOne);
  };
  std::vector<Leg> legs;
  legs.reserve(cargo.size());
  for (const auto& [stop, weight, moment] : cargo) {
    const Int128 about_front = moment - Int128{weight.ticks} * 2 * axles.front.x;
    legs.push_back(
        {stop, weight, kilograms(weight.ticks * span - about_front), kilograms(about_front)});
  }
  return legs;
}

std::vector<Leg> legs_of(const Shipment& shipment, const TruckLoad& load) {
  const std::optional<Axles>& axles = shipment.trucks[load.type].axles;
  return axles ? legs_on(*axles, cargo_by_leg(shipment, load)) : std::vector<Leg>{};
}

std::optional<Point> centre_of_gravity(const Shipment& shipment, const TruckLoad& load) {
  const Int128 weight = cargo_weight(shipment, load).ticks;
  if (weight == 0) return std::nullopt;
  Point centre{};
  for (const std::size_t axis : kAxes) {
    Int128 moment = 0;
    for (const auto& [row, place] : load.boxes)
      moment += Int128{shipment.boxes[row].weight.ticks} * (place.low[axis] + place.high[axis]);
    centre[axis] = static_cast<Length>((moment + weight) / (2 * weight));
  }
  return centre;
}

double fill_of(const Shipment& shipment, const TruckLoad& load) {
  return static_cast<double>(cargo_volume(shipment, load)) /
         static_cast<double>(volume_of(whole_hold(shipment.trucks[load.type])));
}

double loading_metres(const Shipment& shipment, const TruckLoad& load) {
  if (load.boxes.empty()) return 0;
  Cuboid hull = load.boxes.front().place;
  for (const Placement& box : load.boxes) hull = hull_of(hull, box.place);
  return metres(hull.size()[kX], shipment.unit);
}

Window departure_window(const Shipment& shipment, const TruckLoad& load) {
  if (load.date) return {*load.date, *load.date};
  Window window;
  for (const Placement& box : load.boxes) window = window & shipment.boxes[box.box].window;
  return window;
}

std::optional<Temperatures> temperature_setting(const Shipment& shipment, const TruckLoad& load) {
  const std::optional<Temperatures>& own = shipment.trucks[load.type].temperature;
  if (!own) return std::nullopt;
  std::optional<Temperatures> setting;
  for (const Placement& box : load.boxes) {
    if (const std::optional<Temperatures>& needed = shipment.boxes[box.box].temperature)
      setting = setting.value_or(*own) & *needed;
  }
  return setting && setting->is_empty() ? std::nullopt : setting;
}

Degrees set_point(Temperatures range) {
  // "-18 °C or colder" has no middle.
  constexpr std::int64_t kInside = std::int64_t{2} * Degrees::kOne;
  const std::int64_t lowest = range.lowest.ticks;
  const std::int64_t highest = range.highest.ticks;
  std::int64_t middle = (lowest + highest) / 2;
  if (is_open_end(range.lowest) != is_open_end(range.highest))
    middle = is_open_end(range.lowest) ? highest - kInside : lowest + kInside;
  for (const std::int64_t step : {Degrees::kOne, Degrees::kOne / 2, Degrees::kOne / 10}) {
    const std::int64_t round = (middle + (middle < 0 ? -step : step) / 2) / step * step;
    if (lowest < round && round < highest) return {static_cast<std::int32_t>(round)};
  }
  return {static_cast<std::int32_t>(std::clamp(middle, lowest, highest))};
}

std::optional<Length> top_above_load_line(const Shipment& shipment, const TruckLoad& load) {
  const std::optional<Length>& line = shipment.trucks[load.type].load_line;
  if (!line) return std::nullopt;
  Length top = 0;
  for (const Placement& box : load.boxes) top = std::max(top, box.place.high[kZ]);
  return top > *line ? std::optional(top) : std::nullopt;
}

}  // namespace estiva
