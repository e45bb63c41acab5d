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

  struct Defaults {
    double seconds = 0;
    /// What help says that they are for.
    std::string_view scope = "for the whole run, from reading to writing; none with --iterations";
    /// Zero for one a core.
    int threads = 0;
  };

  /// The time limit counts from here.
  explicit SearchOptions(const Defaults& defaults);

  /// The options write to this object, which must outlive them.
  OptionGroup search_group();
  OptionGroup parameter_group();

  [[nodiscard]] heuristics::Settings settings_for(const Shipment& shipment) const;
  [[nodiscard]] heuristics::Settings settings_for(double usual_seconds) const;
  /// These two as given, with no deadline.
  [[nodiscard]] const heuristics::Settings& settings() const { return settings_; }
  [[nodiscard]] std::optional<double> seconds() const { return seconds_; }
  [[nodiscard]] heuristics::Clock::time_point start() const { return start_; }

 private:
  heuristics::Clock::time_point start_ = heuristics::Clock::now();
  Defaults defaults_;
  std::optional<double> seconds_;
  heuristics::Settings settings_;
};

}  // namespace estiva::cli
