#include "core/comparison/aboard.hpp"

#include "core/steps.hpp"
#include "core/unloading.hpp"

namespace estiva::comparison {
namespace {

constexpr std::size_t kNowhere = SIZE_MAX;

/// For each box aboard: where the new list has it in the same place.
std::vector<std::size_t> places_now(const Sides& sides, std::span<const Placement> aboard,
                                    const std::vector<Placement>& now) {
  std::vector<std::size_t> places(aboard.size(), kNowhere);
  std::size_t same = 0;
  for (; same < std::min(aboard.size(), now.size()) &&
         sides.earlier.key_of(aboard[same]) == sides.later.key_of(now[same]);
       ++same)
    places[same] = same;
  std::map<std::tuple<std::size_t, Point, Point>, std::size_t> rest;
  for (std::size_t i = same; i < aboard.size(); ++i) rest[sides.earlier.key_of(aboard[i])] = i;
  for (std::size_t i = same; i < now.size() && !rest.empty(); ++i) {
    if (const auto found = rest.extract(sides.later.key_of(now[i]))) places[found.mapped()] = i;
  }
  return places;
}

/// For each box aboard: whether it must come out.
std::vector<bool> boxes_to_take_out(const Shipment& shipment, const TruckType& type,
                                    std::span<const Placement> aboard,
                                    const std::vector<Placement>& now,
                                    const std::vector<std::size_t>& places) {
  std::vector<bool> goes_in(now.size(), true);
  for (const std::size_t place : places) {
    if (place != kNowhere) goes_in[place] = false;
  }
  mark_boxes_in_the_way(shipment, type, now, goes_in);
  std::vector<bool> comes_out;
  comes_out.reserve(places.size());
  for (const std::size_t place : places) comes_out.push_back(place == kNowhere || goes_in[place]);
  mark_boxes_in_the_way(shipment, type, aboard, comes_out);
  return comes_out;
}

}  // namespace

Aboard settle_aboard(const Shipment& shipment, const TruckType* type, const Sides& sides,
                     const PlanRecord::Truck& before, const std::vector<Placement>& now,
                     Contents spare) {
  const auto aboard = std::span(before.boxes).first(before.aboard.value_or(0));
  std::vector<std::size_t> places(aboard.size(), kNowhere);
  std::vector<bool> comes_out(aboard.size(), true);
  if (type != nullptr) {
    places = places_now(sides, aboard, now);
    comes_out = boxes_to_take_out(shipment, *type, aboard, now, places);
  }
  Aboard settled{std::vector<bool>(now.size())};
  const std::vector<std::span<const Placement>> steps = steps_in(aboard);
  std::size_t i = aboard.size();
  for (std::size_t step = steps.size(); step-- > 0;) {
    const Placement& first = steps[step].front();
    std::int64_t& unwanted = spare[sides.earlier.names[first.box]];
    std::int64_t out = 0;
    std::int64_t displaced = 0;
    Cuboid within;
    for (const std::size_t start = i - steps[step].size(); i > start;) {
      --i;
      if (!comes_out[i]) {
        settled.stays[places[i]] = true;
        continue;
      }
      within = out++ == 0 ? aboard[i].place : hull_of(within, aboard[i].place);
      displaced += places[i] == kNowhere ? 1 : 0;
    }
    if (out == 0) continue;
    const std::int64_t for_good = std::min(displaced, unwanted);
    unwanted -= for_good;
    settled.take_out.push_back({sides.earlier.line_of(first), static_cast<std::int64_t>(step) + 1,
                                out, out - for_good, std::ssize(steps[step]), within});
  }
  return settled;
}

}  // namespace estiva::comparison
