// Prices by destination, which become each truck type's prices by stop.
#pragma once

#include "io/tables/fleet_table.hpp"

namespace estiva::io {

/// A row of boxes, and where it goes.
struct Delivery {
  Box* box = nullptr;
  /// Empty if its table names none.
  std::string_view place;
  /// The longest transit that the rate card gives it, once it is priced.
  std::optional<int> days;
};

/// What a rate card may call its place: the one that it names; or else its stop on the route, its
/// client, its shipment and its stop's number.
std::vector<std::string> place_names_of(const Delivery& delivery, const Shipment& shipment,
                                        const TableOptions& options);

/// Sets the prices of the shipment's trucks, which are those of `fleet`. Keeps each box out of the
/// types that do not go to its place, and drops the types that go to none. Each place with no price
/// adds a fault, at `where`. Returns what was assumed.
std::vector<Remark> price_by_place(Shipment& shipment, std::span<const FleetEntry> fleet,
                                   std::span<Delivery> deliveries, const TableOptions& options,
                                   const Place& where, InputProblems& faults);

}  // namespace estiva::io
