// An evolution strategy whose generations are races. Variants of a centre run on one case after
// another, and those that trail are dropped. The centre does not jump to the winner, who is mostly
// just lucky: it leans toward whatever the better runs had, so that the luck averages out.
#pragma once

#include <span>

#include "usecases/lab/cases.hpp"
#include "usecases/lab/parameter_space.hpp"
#include "usecases/lab/statistics.hpp"
#include "usecases/lab/trial.hpp"

namespace estiva::lab {

/// An interval needs two cases kept aside.
inline constexpr std::size_t kFewestCases = 6;

/// The same seed always sets the same third of the cases aside.
struct Split {
  std::vector<const Case*> training;
  std::vector<const Case*> aside;
};

Split split_cases(const std::vector<Case>& cases, std::uint64_t seed);

/// What the races have shown so far.
struct Estimate {
  explicit Estimate(const Parameters& start) : centre(offsets_of(start)), best(centre) {}

  Offsets centre;
  /// The mean of the later centres, which is steadier than the last.
  Offsets best;
  std::int64_t races = 0;
  /// Grows by about one with a race that tells its variants apart. The steps shrink with it.
  double evidence = 0;
};

class Tuner {
 public:
  /// Runs are made by `setup`, on one thread each, and `threads` of them at a time.
  Tuner(Setup setup, int threads) : setup_(std::move(setup)), threads_(threads) {}

  /// False, with nothing changed, if the deadline or a cancellation comes first.
  bool race(Estimate& estimate, std::span<const Case* const> cases,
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
