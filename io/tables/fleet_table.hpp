// Truck types before a shipment's unit is known: from a table, or from --truck.
#pragma once

#include <string>
#include <vector>

#include "core/shipment.hpp"
#include "io/tables/obstacles.hpp"
#include "io/tables/row_reader.hpp"

namespace estiva::io {

struct FleetEntry {
  /// Its hold, door, obstacles, clearance and the places of its axles are not set yet.
  TruckType truck;
  ExactSize hold;
  std::array<ExactLength, 2> axle_places{};
  /// A side that is not given is the hold's.
  std::optional<ExactLength> door_width;
  std::optional<ExactLength> door_height;
  std::vector<ExactObstacle> obstacles;
  /// By axis. Once one is given, the others are zero.
  std::optional<std::array<ExactLength, 3>> clearance;
  /// The one shipment that it is for. Empty for all.
  std::string shipment;
  bool is_refrigerated = false;

  /// Throws ValueError if it is below zero.
  void set_clearance(std::size_t axis, ExactLength length);
  /// A hold or a door is rounded down if it must be, and a clearance up. Throws ValueError if it is
  /// too large for the unit, or the clearance for the hold.
  [[nodiscard]] TruckType in_unit(Unit unit) const;
};

/// Adds the faults of its rows to `faults`.
std::vector<FleetEntry> read_fleet(const Table& table, Doubts& doubts, InputProblems& faults,
                                   Remarks& remarks);

/// By name: those for the shipment, and those for all that it has none of its own for. The fleet
/// is in the order of its shipments, as read_fleet() gives it.
std::vector<const FleetEntry*> fleet_for(const std::vector<FleetEntry>& fleet,
                                         std::string_view shipment);

}  // namespace estiva::io
