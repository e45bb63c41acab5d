#pragma once

#include <optional>

#include "cli/arguments.hpp"
#include "heuristics/planner.hpp"

namespace estiva::cli {

/// The flags and config keys that steer the search.
class SearchOptions {
 public:
  /// The time limit counts from here.
  explicit SearchOptions(double default_seconds);

  /// The options write to this object, which must outlive them.
  OptionGroup search_group();
  OptionGroup parameter_group();

  [[nodiscard]] heuristics::Settings settings_for(const Shipment& shipment) const;
  [[nodiscard]] heuristics::Clock::time_point start() const { return start_; }

 private:
  heuristics::Clock::time_point start_ = heuristics::Clock::now();
  double default_seconds_;
  std::optional<double> seconds_;
  heuristics::Settings settings_;
};

}  // namespace estiva::cli
