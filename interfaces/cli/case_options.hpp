#pragma once

#include "interfaces/cli/shipment_options.hpp"
#include "usecases/lab/cases.hpp"

namespace estiva::cli {

/// Which cases `bench` and `tune` run.
class CaseOptions {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group();
  OptionGroup table_group() { return shipments_.table_group(); }

  /// Tells on standard error what it skips. Throws InputError if that leaves none.
  [[nodiscard]] lab::Cases read(const std::vector<std::string>& paths);
  [[nodiscard]] const ShipmentOptions& shipments() const { return shipments_; }
  ShipmentOptions& shipments() { return shipments_; }

 private:
  ShipmentOptions shipments_;
  std::size_t every_ = 1;
};

}  // namespace estiva::cli
