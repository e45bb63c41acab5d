// A whole tuning: the races, the judgement on the cases kept aside, and the config.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "usecases/lab/cases.hpp"
#include "usecases/lab/trial.hpp"

namespace estiva::lab {

/// The default time limit of a whole tuning.
inline constexpr double kTuningSeconds = 600;

struct Tuning {
  /// Its time limit is for the whole tuning, with any earlier parts of it. Its threads are how many
  /// runs go side by side.
  usecases::SearchRequest search;
  /// The time limit of each run. Without it, one is chosen that allows enough runs.
  std::optional<double> run_seconds;
  /// The progress is saved beside it, so that a tuning that was stopped can go on.
  std::string config_path;
  /// Told that the tuning goes on from saved progress, in a sentence.
  std::function<void(const std::string&)> on_resumed;
  /// Told each stage as it begins.
  std::function<void(const std::string&)> on_stage;

  [[nodiscard]] Setup setup_of_runs() const;
};

/// Writes the config, and returns the verdict in words.
std::string tune(const std::vector<Case>& cases, const Tuning& tuning);

}  // namespace estiva::lab
