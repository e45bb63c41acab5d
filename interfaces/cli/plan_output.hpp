#pragma once

#include <string>
#include <vector>

#include "interfaces/cli/shipment_options.hpp"
#include "usecases/render.hpp"

namespace estiva::cli {

/// Throws ValueError for a name that is plainly not a page's.
std::string checked_page_path(const std::string& path);

/// Where a command's plan goes, and its words for people.
class PlanOutput {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group();

  /// Fails now, rather than after the search, if the plan could not or should not be written.
  void prepare(ShipmentOptions& input);

  /// One for each file to be written.
  [[nodiscard]] std::vector<usecases::Format> formats() const;

  /// Writes the plan's files, and then prints `words` and where the files are.
  void deliver(const Shipment& shipment, const Plan& plan, std::string words) const;

  /// Prints words for people, on standard error if the plan takes standard output.
  void tell(const std::string& report) const;

  [[nodiscard]] Language language() const { return rendering_.language; }
  [[nodiscard]] bool is_quiet() const { return quiet_; }
  [[nodiscard]] bool is_verbose() const { return verbose_; }

 private:
  std::vector<std::string> paths_;
  std::optional<std::string> page_path_;
  usecases::RenderOptions rendering_;
  bool quiet_ = false;
  bool verbose_ = false;
};

}  // namespace estiva::cli
