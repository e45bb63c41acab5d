// The way in to every reader of shipments: JSON, tables and public benchmark files, told apart by
// their content.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/rule_overrides.hpp"
#include "io/source_file.hpp"
#include "io/tables/order.hpp"

namespace estiva::io {

/// A table that serves many orders, so it has its own answers on how it is read.
struct DefaultTable {
  SourceFile file;
  TableOptions options;
};

struct ReadOptions {
  TableOptions table;
  /// These two take the place of any trucks that the shipment's file has.
  std::optional<SourceFile> fleet;
  std::vector<std::string> trucks;
  /// In the place of any rate card that stands beside the trucks.
  std::optional<SourceFile> rates;
  /// As --pallet gives them. They are added to the file's own types.
  std::vector<std::string> pallets;
  /// The catalogue for a table of order lines.
  std::optional<SourceFile> products;
  /// For an order that has no trucks from anywhere else, and for one that has no sizes.
  std::optional<DefaultTable> default_fleet;
  std::optional<DefaultTable> default_products;
  /// For the default fleet, where the order has no rate card of its own.
  std::optional<DefaultTable> default_rates;
  RuleOverrides rules;
  /// A config gives these three for its firm's tables, so they do not bind a file of another
  /// format.
  bool is_catalogue_optional = false;
  bool are_rates_optional = false;
  bool is_unit_for_tables = false;
  /// Whether a table's orders keep its lines as they were typed.
  bool keeps_lines = false;

  [[nodiscard]] std::optional<Unit> unit_of_any_file() const {
    return is_unit_for_tables ? std::nullopt : table.unit;
  }
};

/// Every shipment or benchmark case of the file: a table's by name, a benchmark's by number. One
/// that is bad has its faults. Throws InputError for what spoils the whole file.
std::vector<Order> read_orders(SourceFile file, const ReadOptions& options, Remarks& remarks);

/// The order of that name, or the only one. Throws InputError, with all its faults.
Shipment read_shipment(SourceFile file, const ReadOptions& options,
                       const std::optional<std::string>& name, Remarks& remarks);

/// These two read tables with no order, for their remarks. They throw InputError, with the faults.
void check_default_fleet(const ReadOptions& options, Remarks& remarks);
void check_catalogue(const SourceFile& file, const TableOptions& options, Remarks& remarks);

/// Whether the file would be read as a table.
bool is_table(SourceFile file);

}  // namespace estiva::io
