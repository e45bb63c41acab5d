#pragma once

#include <optional>
#include <string>

#include "cli/arguments.hpp"
#include "core/plan.hpp"

namespace estiva::cli {

/// Where a command's plan goes, and its words for people.
class PlanOutput {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group();

  /// Fails now, rather than after the search, if the plan could not or should not be written.
  void prepare(const std::string& shipment_path) const;

  /// Writes the plan and then tells `report`.
  void deliver(const Shipment& shipment, const Plan& plan, std::string report) const;

  /// Prints words for people where they do not get in the plan's way.
  void tell(const std::string& report) const;

  [[nodiscard]] bool is_quiet() const { return quiet_; }
  [[nodiscard]] bool is_verbose() const { return verbose_; }

 private:
  std::optional<std::string> path_;
  bool quiet_ = false;
  bool verbose_ = false;
};

}  // namespace estiva::cli
