// Runs every case under one setup or two, over several seeds.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "usecases/lab/cases.hpp"
#include "usecases/lab/results.hpp"

namespace estiva::lab {

/// The time limit of one run, if it is given neither a limit nor a count of iterations.
inline constexpr double kRunSeconds = 1;

struct Benchmark {
  std::size_t seeds = 3;
  /// How many runs go side by side.
  int jobs = 1;
  /// None for each case's usual one.
  std::optional<Measure> measure;
  /// Whether SCIP also runs by itself on each case.
  bool exact = false;
  /// Told each case as it begins, from any thread.
  std::function<void(const std::string&)> on_stage;
};

/// A second setup is the rival of the first. If the first is cancelled, the cases that were not
/// finished are dropped.
std::vector<CaseResult> run_benchmark(const std::vector<Case>& cases, std::vector<Setup> setups,
                                      const Benchmark& benchmark);

}  // namespace estiva::lab
