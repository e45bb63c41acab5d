#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/language.hpp"
#include "interfaces/cli/arguments.hpp"
#include "usecases/input_files.hpp"
#include "usecases/read.hpp"

namespace estiva::cli {

/// The flags that change how a shipment is read, the same in every command.
class ShipmentOptions {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group(bool picks_a_case = true);
  OptionGroup table_group() { return {"Tables", usecases::table_options(request_), true}; }

  /// Both say on standard error how a table was read; if `quiet`, only what was skipped or assumed.
  [[nodiscard]] Shipment read(const std::string& path, bool quiet, Language language);
  [[nodiscard]] std::vector<io::Order> read_all(const std::string& path, bool quiet,
                                                Language language);

  [[nodiscard]] const usecases::ReadRequest& request() const { return request_; }
  void keep_lines() { request_.options.keeps_lines = true; }
  [[nodiscard]] bool is_fleet_or_catalogue(const std::filesystem::path& path) const;

  /// The files read so far. A command adds any others that it reads.
  usecases::InputFiles& inputs() { return inputs_; }
  /// For Usage::on_config.
  auto on_config() {
    return [this](const std::string& path) { inputs_.add(path, "config"); };
  }

 private:
  template <class Reader>
  auto read_and_tell(const std::string& path, bool quiet, Language language, Reader reader);

  usecases::ReadRequest request_;
  usecases::TableFiles files_;
  usecases::InputFiles inputs_;
};

}  // namespace estiva::cli
