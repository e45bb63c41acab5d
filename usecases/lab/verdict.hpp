// What a tuning has shown, on the cases that it did not see.
#pragma once

#include <string>

#include "usecases/lab/tuner.hpp"

namespace estiva::lab {

struct Verdict {
  /// A sentence a line.
  std::string words;
  /// The tuned values only if they are shown to beat the defaults.
  Parameters chosen;
};

/// If the time allows no judgement, the tuning's `start` stands.
Verdict judge(const Tuner& tuner, const Parameters& tuned, const Parameters& start,
              std::span<const Case* const> aside, heuristics::Clock::time_point deadline);

/// For `plan --config`. The verdict, and tuned values that were not chosen, are comments.
std::string config_text(const Verdict& verdict, const Parameters& tuned,
                        const heuristics::Settings& settings);

}  // namespace estiva::lab
