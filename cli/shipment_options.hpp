#pragma once

#include <optional>
#include <string>

#include "cli/arguments.hpp"
#include "core/shipment.hpp"

namespace estiva::cli {

/// The flags that change how a shipment is read, the same in every command.
class ShipmentOptions {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group();

  [[nodiscard]] Shipment read(const std::string& path) const;

 private:
  std::optional<Share> support_;
  bool no_lifo_ = false;
  std::optional<Unit> unit_;
  std::optional<std::int64_t> case_;
};

}  // namespace estiva::cli
