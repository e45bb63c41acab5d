// A pallet is a small hold to the boxes on it, and one box to its truck.
#pragma once

#include <optional>
#include <vector>

#include "core/plan.hpp"

namespace estiva {

bool has_boxes_for_pallets(const Shipment& shipment);

/// Into `Shipment::pallets`, for a box that names one.
std::size_t pallet_type_of(const Shipment& shipment, const Box& box);

/// The room above the deck.
TruckType hold_of(const PalletType& type);

/// The shipment as its pallets see it: their holds are its trucks, and the rules that speak of real
/// trucks are off. Give this one to a function that takes a pallet's load.
Shipment on_pallets(const Shipment& shipment);

/// The ways that the box may lie on that type.
Orientations orientations_on(const PalletType& type, const Box& box);

/// Why the box cannot go on that type. None if it can.
std::optional<Reason> why_not_on(const PalletType& type, const Box& box);

/// The lowest and lightest pallet that has the box on it, as a box for a truck. The box must fit.
Box least_pallet_with(const PalletType& type, const Box& box);

/// The tallest pallet of the type that the truck takes, deck included. Zero if it takes none.
Length tallest_pallet_in(const TruckType& truck, const PalletType& type, const Rules& rules);

/// Whether a pallet with this box on it may still bear others.
bool may_bear_a_pallet(const Box& box);

/// The pallet as its truck sees it, with the restrictions of all its boxes.
Box as_box(const Shipment& shipment, const BuiltPallet& pallet);

/// In the plan's trucks, pallet i is then the row `shipment.boxes.size() + i`.
void set_pallets(const Shipment& shipment, std::vector<BuiltPallet> pallets, Plan& plan);

/// The plan's `last_pallet_number`, or the n of one of its pallets "Pn" if that is higher.
std::int64_t last_pallet_number_of(const Plan& plan);

/// Where a pallet travels: its truck, and its place in that truck's list, both from 0.
struct PalletPlace {
  std::size_t truck = 0;
  std::size_t index = 0;
};
/// By pallet. None for one that is in no truck.
std::vector<std::optional<PalletPlace>> places_of_pallets(const Plan& plan);

/// So many boxes of a row of the shipment.
struct PickLine {
  std::size_t row = 0;
  std::int64_t count = 0;

  friend auto operator<=>(const PickLine&, const PickLine&) = default;
};

/// The rows of a pallet's load and how many of each, from the bottom up.
std::vector<PickLine> contents_of(const TruckLoad& pallet);

/// The pallet's boxes from the bottom up, in layers. No box stands above another of its own layer.
std::vector<std::vector<Placement>> layers_of(const BuiltPallet& pallet);

/// The pallets that are built alike, in the order of the first of each.
std::vector<std::vector<std::size_t>> alike_pallets(const std::vector<BuiltPallet>& pallets);

}  // namespace estiva
