// What is to be carried, the trucks on offer, and the rules of loading.
#pragma once

#include <array>
#include <boost/container/static_vector.hpp>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "core/dates.hpp"
#include "core/geometry.hpp"
#include "core/quantities.hpp"
#include "core/remark.hpp"
#include "core/temperature.hpp"

namespace estiva {

struct Rules {
  /// The share of its base that a box off the floor must have on the tops under it.
  Share support{Share::kOne * 3 / 4};
  /// Each stop can be unloaded without moving a box of a later one.
  bool lifo = true;
  /// Every hazard but a gap is a fault.
  bool safe = false;
  /// For the hazards, as is `strength`. Each is a metre unless it is given.
  std::optional<Length> reach;
  std::optional<Length> drop;
  /// The kg that a square metre of a box's top bears, if the box has no `max_load`.
  Weight strength = Weight::whole(300);
  /// In a truck, each box and pallet takes this much more than its length and its width.
  Length margin = 0;
  /// Under `lifo`, each client of a stop can be unloaded in turn too.
  bool clients_apart = false;
  /// In one truck. See core/steps.hpp.
  std::optional<std::int64_t> max_steps;
  /// Pairs of different categories that share no truck and no pallet. They name at most
  /// limits::kCategoriesApart between them.
  std::vector<std::pair<std::string, std::string>> apart;
};

/// Shared-out weights are summed in floating point, so they may pass a limit by this share of it.
inline constexpr double kWeightSlack = 1e-6;

/// An axle group, or a kingpin.
struct Axle {
  /// From the front wall; it may lie outside the hold.
  Length x = 0;
  /// Of the cargo's weight.
  Weight most;
  /// What it bears with no cargo, where the vehicle's papers gave that. Its gross limit is this
  /// and `most` together.
  std::optional<Weight> empty;
};

struct Axles {
  Axle front;
  /// Behind the front one.
  Axle rear;
};

struct Door {
  Length width = 0;
  Length height = 0;
};

struct TruckType {
  std::string name;
  /// What cargo may use, and what every rule sees: the inside, less the clearance.
  Size hold{};
  Money cost = Money::whole(1);
  std::optional<std::int64_t> available;
  std::optional<Weight> payload;
  std::optional<Axles> axles;
  std::optional<Door> door;
  /// Added to a trip's freight for each stop after its first.
  Money stop_cost;
  std::optional<std::int64_t> max_stops;
  /// Such as a cooling unit. Each reaches into the hold, and its top gives support.
  std::vector<Cuboid> obstacles;
  /// What is kept free at the rear, at the sides in all, and on top. Set it with set_clearance().
  std::optional<Size> clearance;
  /// By stop, in the place of `cost`. A trip pays the highest price among its stops.
  std::map<std::int64_t, Money> cost_to;
  /// A label for people.
  std::string carrier;
  /// What it can be set to. Without this, it carries no box that needs a temperature.
  std::optional<Temperatures> temperature;
  /// Cargo above this height is in the way of the cold air. It is warned of, and is no rule.
  std::optional<Length> load_line;
  /// The road preset whose typical axles it has, or gets under --practical. Empty for none.
  std::string preset;
  /// In a plan for one day: so many more than `available` have other work, and are free later.
  std::int64_t taken_today = 0;
};

/// The inside as the shipment states it, which is what fill is a share of.
inline Size whole_hold(const TruckType& truck) {
  Size whole = truck.hold;
  for (const std::size_t axis : kAxes) whole[axis] += truck.clearance.value_or(Size{})[axis];
  return whole;
}

/// The whole hold stays as it is. The caller makes sure that some of it is left.
inline void set_clearance(TruckType& truck, const Size& clearance) {
  truck.hold = whole_hold(truck);
  for (const std::size_t axis : kAxes) truck.hold[axis] -= clearance[axis];
  truck.clearance = clearance;
}

/// Leaves so many of a limited type available for the day, and counts the rest as taken.
inline void leave_for_today(TruckType& truck, std::int64_t count) {
  truck.taken_today += truck.available.value_or(count) - count;
  truck.available = count;
}

struct PalletType {
  std::string name;
  /// Its footprint with the overhang, and the most that it may stand when loaded, deck included.
  Size sides{};
  /// Less than that height.
  Length deck = 0;
  /// When empty.
  Weight weight;
  /// Of the boxes on it.
  std::optional<Weight> payload;
  bool stackable = false;
  /// How far boxes may stand past each edge of the deck. Set it with set_overhang().
  Length overhang = 0;
};

/// The length and width of the deck, as the shipment states them, and the type's height.
inline Size stated_sides(const PalletType& type) {
  return {type.sides[kX] - 2 * type.overhang, type.sides[kY] - 2 * type.overhang, type.sides[kZ]};
}

/// The deck stays as it is.
inline void set_overhang(PalletType& type, Length overhang) {
  for (const std::size_t axis : {kX, kY}) type.sides[axis] += 2 * (overhang - type.overhang);
  type.overhang = overhang;
}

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
  /// The most weight on top.
  std::optional<Weight> max_load;
  /// The most boxes in a pile that starts at this one, itself included.
  std::optional<std::int64_t> max_layers;
  bool floor_only = false;
  /// Boxes of one group travel in one truck, or are all left. Empty for none.
  std::string group;
  /// The names of the types that may carry it, in order and each once. Empty for all.
  std::vector<std::string> trucks;
  /// Never empty.
  Window window;
  /// Labels for people.
  std::string description;
  std::string order;
  /// An upright drum. It is planned as its bounding box.
  bool is_cylinder = false;
  /// It goes only if it adds no freight and keeps no other box out.
  bool is_optional = false;
  /// The name of the pallet type that it must travel on. Empty for a loose box.
  std::string pallet;
  /// How the warehouse builds a pallet of this product. They guide the plan, and are no rule.
  std::optional<std::int64_t> boxes_per_layer;
  std::optional<std::int64_t> layers_per_pallet;
  /// Never empty.
  std::optional<Temperatures> temperature;
  /// For `Rules::apart`. Empty for none.
  std::string category;
  /// Where the fleet is too small, the lowest goes first, and a box with none goes last.
  std::optional<std::int64_t> priority;
  /// Only a pallet has these, when its boxes are of several categories.
  std::vector<std::string> further_categories;
};

/// The one list of a box's handling rules. Two boxes are interchangeable in a load if they agree in
/// this, and in their orientations, weight and stop. Every field of Box is named here, so a new one
/// does not compile until it is put on one side or the other.
inline auto handling_of(const Box& box) {
  const auto& [id, sides, quantity, stop, client, weight, vertical, turn, fragile, stackable,
               max_load, max_layers, floor_only, group, trucks, window, description, order,
               is_cylinder, is_optional, pallet, boxes_per_layer, layers_per_pallet, temperature,
               category, priority, further_categories] = box;
  return std::tie(fragile, stackable, max_load, max_layers, floor_only, group, trucks, window,
                  is_optional, pallet, boxes_per_layer, layers_per_pallet, temperature, category,
                  priority, further_categories);
}

/// All that the loading rules can see of a box, but for its stop.
inline auto traits_of(const Box& box) {
  return std::tuple_cat(std::tie(box.sides, box.weight, box.vertical, box.turn), handling_of(box));
}

/// Readers keep every value within core/limits.hpp; all other code relies on that.
struct Shipment {
  std::string name;
  Unit unit = Unit::cm;
  Rules rules;
  std::vector<TruckType> trucks;
  std::vector<Box> boxes;
  /// What was assumed in reading it. It goes onto every plan's paperwork.
  std::vector<Remark> warnings;
  /// With these, there may be no trucks: then the pallets are planned alone.
  std::vector<PalletType> pallets;
};

using Orientations = boost::container::static_vector<Size, 6>;

/// The distinct ways that the box may lie, in ascending order. They have its stated sizes, which
/// the door and a pallet go by.
Orientations orientations_of(const Box& box);

/// The same with the margin, which is the room that it takes in a truck.
Orientations orientations_in_truck(const Box& box, const Rules& rules);

/// Whether a box passes the truck's door in one of these orientations. It may be turned inside.
bool passes_door(const Orientations& sizes, const TruckType& truck);

/// Whether a list such as `Box::trucks` allows the type.
bool is_listed(const std::vector<std::string>& names, const TruckType& truck);

/// Whether the box is allowed in the type, and the type can be set to a temperature that suits it.
bool may_carry(const TruckType& truck, const Box& box);

/// No valid load weighs more: the payload, or what the axles take between them.
std::optional<Weight> most_weight(const TruckType& truck);

/// The freight for a trip to that stop alone.
Money price_to(const TruckType& truck, std::int64_t stop);

/// The highest price among these stops, without their stop costs.
Money price_to(const TruckType& truck, std::span<const std::int64_t> stops);

/// The freight for one trip that calls at these stops, each listed once.
Money trip_freight(const TruckType& truck, std::span<const std::int64_t> stops);

/// How many trucks of the type a plan may use.
std::int64_t stock_of(const TruckType& truck);

std::int64_t count_boxes(const Shipment& shipment);

}  // namespace estiva
