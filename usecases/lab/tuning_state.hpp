#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "usecases/lab/tuner.hpp"

namespace estiva::lab {

/// How far a tuning has got. It is saved after each race.
struct TuningState {
  /// Of the cases and the settings, so that only the same tuning is taken up again.
  std::string subject;
  Estimate estimate;
  double seconds = 0;

  void save(const std::filesystem::path& path) const;
  /// False if there is no such file. Throws InputError if it is of another tuning.
  bool restore(const std::filesystem::path& path);
};

std::string subject_of(const std::vector<Case>& cases, const Setup& setup);

}  // namespace estiva::lab
