#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "cli/shipment_options.hpp"
#include "core/language.hpp"
#include "core/plan.hpp"

namespace estiva::cli {

/// Throws ValueError for a name that is plainly not a page's.
std::string checked_page_path(const std::string& path);

/// Where a command's plan goes, and its words for people.
class PlanOutput {
 public:
  /// The options write to this object, which must outlive them.
  OptionGroup group();

  /// Fails now, rather than after the search, if the plan could not or should not be written.
  void prepare(const ShipmentOptions& input);

  /// Brings the deadline forward by what the files take to write, beyond a plan in JSON.
  void keep_time_back(const Shipment& shipment,
                      std::chrono::steady_clock::time_point& deadline) const;

  /// Writes the plan and then tells `words`.
  void deliver(const Shipment& shipment, const Plan& plan, std::string words) const;

  /// Prints words for people where they do not get in the plan's way.
  void tell(const std::string& report) const;

  [[nodiscard]] Language language() const { return language_; }
  [[nodiscard]] bool is_quiet() const { return quiet_; }
  [[nodiscard]] bool is_verbose() const { return verbose_; }

 private:
  std::vector<std::string> paths_;
  std::optional<std::string> page_path_;
  Language language_ = Language::english;
  io::DecimalMark decimal_mark_ = io::DecimalMark::point;
  bool quiet_ = false;
  bool verbose_ = false;
};

}  // namespace estiva::cli
