#pragma once

#include <optional>

#include "cli/arguments.hpp"
#include "heuristics/planner.hpp"

namespace estiva::cli {

/// The flags and config keys that steer the search.
class SearchOptions {
 public:
  /// The default limit is longer where reading and writing the boxes would take most of it.
  static constexpr double kSecondsABox = 40e-6;

  /// The time limit counts from here.
  explicit SearchOptions(double default_seconds);

  /// The options write to this object, which must outlive them.
  OptionGroup search_group();
  OptionGroup parameter_group();

  [[nodiscard]] heuristics::Settings settings_for(const Shipment& shipment) const;
  [[nodiscard]] heuristics::Settings settings_for(double usual_seconds) const;
  /// As given.
  [[nodiscard]] std::optional<double> seconds() const { return seconds_; }
  [[nodiscard]] heuristics::Clock::time_point start() const { return start_; }

 private:
  heuristics::Clock::time_point start_ = heuristics::Clock::now();
  double default_seconds_;
  std::optional<double> seconds_;
  heuristics::Settings settings_;
};

}  // namespace estiva::cli
