// Short ways to write shipments and plans in tests. Sizes are whole units.
#pragma once

#include <string>

#include "core/plan.hpp"
#include "core/words/words.hpp"
#include "heuristics/planner.hpp"

namespace estiva::testing {

constexpr Length units(std::int64_t count) {
  return count * 10'000;
}

constexpr Size size_of(std::int64_t x, std::int64_t y, std::int64_t z) {
  return {units(x), units(y), units(z)};
}

inline TruckType truck(std::string name, Size hold, std::int64_t cost = 1) {
  return {.name = std::move(name), .hold = hold, .cost = Money::whole(cost)};
}

inline Box box(std::string id, Size sides, std::int64_t quantity = 1, std::int64_t stop = 1) {
  return {.id = std::move(id), .sides = sides, .quantity = quantity, .stop = stop};
}

/// `sides` end in the most that it may stand.
inline PalletType pallet(std::string name, Size sides, std::int64_t deck = 0) {
  return {.name = std::move(name), .sides = sides, .deck = units(deck)};
}

/// A row for the pallet type "p".
inline Box carton(std::string id, Size sides, std::int64_t quantity, std::int64_t kilograms = 0) {
  Box row = box(std::move(id), sides, quantity);
  row.weight = Weight::whole(kilograms);
  row.pallet = "p";
  return row;
}

constexpr Axles axles(std::int64_t front_x, std::int64_t front_most, std::int64_t rear_x,
                      std::int64_t rear_most) {
  return {{units(front_x), Weight::whole(front_most)}, {units(rear_x), Weight::whole(rear_most)}};
}

/// Row `row` of the shipment, unturned, with its corner at `low`.
inline Placement put(const Shipment& shipment, std::size_t row, Point low) {
  return {row, Cuboid::at(low, shipment.boxes[row].sides)};
}

/// Limited by iterations alone, so that no result depends on the machine's speed.
inline heuristics::Settings settings_for(std::int64_t iterations) {
  heuristics::Settings settings;
  settings.iterations = iterations;
  return settings;
}

inline Plan planned(const Shipment& shipment, std::int64_t iterations = 2000) {
  return heuristics::plan_shipment(shipment, settings_for(iterations)).plan;
}

/// The words of faults or remarks.
template <class Coded>
std::vector<std::string> sentences(const std::vector<Coded>& all,
                                   Language language = Language::english) {
  std::vector<std::string> lines;
  lines.reserve(all.size());
  for (const Coded& one : all) lines.push_back(words_for(one, language));
  return lines;
}

inline Summary summary_of(const Plan& plan) {
  return plan.summary.value_or(Summary{.trucks = -1});
}

}  // namespace estiva::testing
