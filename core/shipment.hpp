// What is to be carried, the trucks on offer, and the rules of loading.
#pragma once

#include <array>
#include <boost/container/static_vector.hpp>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/geometry.hpp"
#include "core/quantities.hpp"

namespace estiva {

struct Rules {
  /// The share of its base that a box off the floor must have on the tops under it.
  Share support{Share::kOne * 3 / 4};
  /// Each stop can be unloaded without moving a box of a later one.
  bool lifo = true;
};

struct TruckType {
  std::string name;
  Size hold{};
  Money cost = Money::whole(1);
  std::optional<std::int64_t> available;
  std::optional<Weight> payload;
};

/// A row of the shipment: `quantity` identical copies.
struct Box {
  std::string id;
  Size sides{};
  std::int64_t quantity = 1;
  std::int64_t stop = 1;
  std::string client;
  Weight weight;
  /// Which of length, width and height may point up.
  std::array<bool, 3> vertical{false, false, true};
  bool turn = true;
  bool fragile = false;
  bool stackable = true;
};

/// Readers keep every value within core/limits.hpp; all other code relies on that.
struct Shipment {
  std::string name;
  Unit unit = Unit::cm;
  Rules rules;
  std::vector<TruckType> trucks;
  std::vector<Box> boxes;
};

using Orientations = boost::container::static_vector<Size, 6>;

/// The distinct ways that the box may lie, in ascending order.
Orientations orientations_of(const Box& box);

/// Whether an empty truck of this type takes one copy, by size and weight.
bool can_carry(const TruckType& truck, const Box& box);

/// The same, for any type that is in stock.
bool can_travel(const Shipment& shipment, const Box& box);

/// For a box that cannot travel: why not, in a dispatcher's words.
std::string why_it_cannot_travel(const Shipment& shipment, const Box& box);

/// How many trucks of the type a plan may use.
std::int64_t stock_of(const TruckType& truck);

std::int64_t count_boxes(const Shipment& shipment);

}  // namespace estiva
