#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "cli/arguments.hpp"
#include "core/language.hpp"
#include "io/orders.hpp"

namespace estiva::cli {

/// The flags that change how a shipment is read, the same in every command.
class ShipmentOptions {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group(bool picks_a_case = true);
  OptionGroup table_group();

  /// Both say on standard error how a table was read; if `quiet`, only what was skipped or assumed.
  [[nodiscard]] Shipment read(const std::string& path, bool quiet, Language language);
  [[nodiscard]] std::vector<io::Order> read_all(const std::string& path, bool quiet,
                                                Language language);

  [[nodiscard]] bool picks_a_case() const { return case_.has_value(); }
  [[nodiscard]] bool is_fleet(const std::filesystem::path& path) const;

  /// For any other file that the command reads. `role` is what a message calls it.
  void note_input(const std::string& path, const char* role) { inputs_.emplace_back(path, role); }
  /// For a Usage.
  auto on_config() {
    return [this](const std::string& path) { note_input(path, "config"); };
  }
  /// Throws InputError, naming the flag, if `output` is a file that has been read.
  void require_no_input(const std::filesystem::path& output, std::string_view flag) const;

  [[nodiscard]] const io::TableOptions& table() const { return options_.table; }
  /// For the tables that are written.
  [[nodiscard]] io::DecimalMark decimal_mark() const {
    return options_.table.decimal.value_or(io::DecimalMark::point);
  }

 private:
  template <class Read>
  auto read_telling(const std::string& path, bool quiet, Language language, Read read);

  io::ReadOptions options_;
  std::optional<std::string> fleet_path_;
  std::optional<std::string> case_;
  std::vector<std::pair<std::string, const char*>> inputs_;
};

}  // namespace estiva::cli
