#pragma once

#include <memory>

#include "io/rule_overrides.hpp"
#include "io/tables/box_table.hpp"
#include "io/tables/fleet_table.hpp"
#include "io/tables/pallet_flag.hpp"
#include "io/tables/typed_lines.hpp"

namespace estiva::io {

/// One truck as it goes today.
struct Trip {
  std::string name;
  /// Only a trip that has `paid` may lack this.
  std::optional<std::size_t> type;
  /// Rows of the shipment, and how many of each.
  std::vector<std::pair<std::size_t, std::int64_t>> boxes;
  std::optional<Money> paid;
};

/// One shipment of a file.
struct Order {
  std::string name;
  /// None if it has faults.
  std::optional<Shipment> shipment;
  InputProblems faults;
  /// Empty unless the table says how every box goes today.
  std::vector<Trip> trips;
  /// If the table has trips, but says too little about them. The remark has no place.
  std::optional<Remark> why_no_trips;
  /// If the table says what trips cost, but not clearly. The remark has no place.
  std::optional<Remark> why_not_as_paid;
  /// A line of a table: its number there, its row of the shipment, and its boxes.
  struct Line {
    std::size_t number = 0;
    std::size_t row = 0;
    std::int64_t boxes = 0;
  };
  std::vector<Line> lines;
  /// Those of all its table's shipments. Null unless ReadOptions::keeps_lines asked for them.
  std::shared_ptr<const TypedLines> typed_lines;
  /// The names of its types whose `available` is for all shipments together.
  std::vector<std::string> shared_trucks;
};

struct Carriers {
  std::vector<FleetEntry> fleet;
  std::span<const PalletEntry> pallets;
  /// The file has no fleet, so its pallets are planned alone.
  bool has_only_pallets = false;
  /// As the whole Fleet says.
  bool has_rates = false;
  bool has_calendar_days = false;
};

/// Gives the refrigerated types that state no temperatures the usual ones, for a shipment with
/// goods that need some. Returns what was assumed.
std::vector<Remark> assume_temperatures(std::span<const FleetEntry> fleet,
                                        std::vector<TruckType>& trucks);

/// Joins a shipment's rows with its fleet: picks the unit, sets the rules, adds up an order's rows
/// of one product, and tells apart those that differ. The result does not depend on the order of
/// the rows.
Order make_order(const std::string& name, BoxLines boxes, const Table& table,
                 const Carriers& carriers, const RuleOverrides& rules, Remarks& remarks);

}  // namespace estiva::io
