#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "cli/arguments.hpp"
#include "io/orders.hpp"

namespace estiva::cli {

/// The flags that change how a shipment is read, the same in every command.
class ShipmentOptions {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group(bool picks_a_case = true);
  OptionGroup table_group();

  /// Both say on standard error how a table was read; if `quiet`, only what was skipped or assumed.
  [[nodiscard]] Shipment read(const std::string& path, bool quiet);
  [[nodiscard]] std::vector<io::Order> read_all(const std::string& path, bool quiet);

  /// Throws InputError, naming the flag, if `output` is a file that has been read.
  void require_no_input(const std::filesystem::path& output, std::string_view flag) const;

  /// For the tables that are written.
  [[nodiscard]] io::DecimalMark decimal_mark() const {
    return options_.table.decimal.value_or(io::DecimalMark::point);
  }

 private:
  template <class Read>
  auto read_telling(const std::string& path, bool quiet, Read read);

  io::ReadOptions options_;
  std::optional<std::string> fleet_path_;
  std::optional<std::string> case_;
  std::vector<std::string> inputs_;
};

}  // namespace estiva::cli
