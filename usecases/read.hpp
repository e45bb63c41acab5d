// The use case of reading shipments. It works on bytes, so that a caller decides which files, if
// any, may be opened.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/language.hpp"
#include "io/orders.hpp"
#include "usecases/input_files.hpp"
#include "usecases/options.hpp"

namespace estiva::usecases {

struct ReadRequest {
  io::ReadOptions options;
  /// Which shipment of a table, or which case of a benchmark file.
  std::optional<std::string> case_name;
  /// The trucks and the fleet are a config's, and give way to any flag for either.
  bool has_default_fleet = false;
  /// The same for the pallet types.
  bool has_default_pallets = false;
  /// --truck has taken the place of the fleet table that a config names.
  bool is_fleet_file_dropped = false;

  /// Tables are written with the mark that they were said to be read with.
  [[nodiscard]] io::DecimalMark decimal_mark() const {
    return options.table.decimal.value_or(io::DecimalMark::point);
  }
};

/// The tables that a request names by their paths.
struct TableFiles {
  std::optional<std::string> fleet;
  std::optional<std::string> products;
  std::optional<std::string> rates;
};

/// Reads them into the request, unless it has them already. Throws InputError.
void load_tables(const TableFiles& files, ReadRequest& request, InputFiles& inputs);

/// Throws InputError.
io::SourceFile load_file(const std::string& path);

/// These two throw InputError. The remarks up to that point are kept, and often explain the error.
Shipment read_shipment(io::SourceFile file, const ReadRequest& request, Remarks& remarks);
/// Every shipment of the file, or the one that the request names. A bad one has its faults.
std::vector<io::Order> read_orders(io::SourceFile file, const ReadRequest& request,
                                   Remarks& remarks);
/// The same, whichever the request names.
std::vector<io::Order> read_all_orders(io::SourceFile file, const ReadRequest& request,
                                       Remarks& remarks);

/// The options of these functions write to the request, which must outlive them. None names a file.
Options shipment_options(ReadRequest& request);
Options table_options(ReadRequest& request);
Option case_option(ReadRequest& request);

/// --fleet, --rates and --products. A config's paths count from its own folder.
Options file_options(ReadRequest& request, TableFiles& files);
/// All of the above.
Options all_reading_options(ReadRequest& request, TableFiles& files);

/// From "en" or "pt". Throws ValueError.
Language parse_language(const std::string& value);

}  // namespace estiva::usecases
