// Iterated racing, in the manner of irace: variants of the best config so far run on one case after
// another, and each is dropped as soon as it is shown to trail.
#pragma once

#include <span>

#include "lab/cases.hpp"
#include "lab/parameter_space.hpp"
#include "lab/statistics.hpp"
#include "lab/trial.hpp"

namespace estiva::lab {

/// An interval needs two cases kept aside.
inline constexpr std::size_t kFewestCases = 6;

/// The same seed always sets the same third of the cases aside.
struct Split {
  std::vector<const Case*> training;
  std::vector<const Case*> aside;
};

Split split_cases(const std::vector<Case>& cases, std::uint64_t seed);

class Tuner {
 public:
  /// Runs are made by `setup`, on one thread each, and `threads` of them at a time.
  Tuner(Setup setup, int threads) : setup_(std::move(setup)), threads_(threads) {}

  /// The winner of race `number`, which settles its random draws. None if the deadline or a
  /// cancellation came before it had shown anything.
  [[nodiscard]] std::optional<Parameters> race(const Parameters& best, std::int64_t number,
                                               std::span<const Case* const> cases,
                                               heuristics::Clock::time_point deadline) const;

  /// For each config, its mean loss on each case, over as many seeds as the time allows up to ten.
  /// Cases that the time does not reach at all are left out.
  [[nodiscard]] std::vector<std::vector<double>> losses(
      const std::vector<Parameters>& configs, std::span<const Case* const> cases,
      heuristics::Clock::time_point deadline) const;

 private:
  /// A trial for each config. Empty if the time is too short for them all, or it was cancelled.
  [[nodiscard]] std::vector<Trial> heat(const std::vector<Parameters>& configs, const Case& it,
                                        std::uint64_t seed,
                                        heuristics::Clock::time_point deadline) const;

  Setup setup_;
  int threads_;
};

}  // namespace estiva::lab
