// A batch in figures: today's trips beside the plans.
#pragma once

#include <span>

#include "core/language.hpp"
#include "usecases/batch/job.hpp"

namespace estiva::batch {

/// Some trucks and what they carry, in cubic metres.
struct Usage {
  std::int64_t trucks = 0;
  Money freight;
  double holds = 0;
  double cargo = 0;

  Usage& operator+=(const Usage& other);
  [[nodiscard]] double unused() const { return holds - cargo; }
  [[nodiscard]] double fill() const { return holds > 0 ? cargo / holds : 0; }
};

/// The figures of one job, or the sum of many.
struct Figures {
  std::int64_t boxes = 0;
  std::int64_t left = 0;
  std::int64_t hazards = 0;
  std::int64_t pallets = 0;
  std::int64_t steps = 0;
  /// Plans that are exact to the millimetre, which a batch warns of once.
  std::int64_t too_exact = 0;
  Usage plan;
  /// The rest counts only jobs that have today's trips, and a plan that carries every box.
  std::int64_t compared = 0;
  Usage today;
  /// The plans of those same jobs.
  Usage instead;

  Figures& operator+=(const Figures& other);
  [[nodiscard]] Money savings() const { return today.freight - instead.freight; }
};

Figures figures_of(const Job& job);
Figures total_of(std::span<const Job> jobs);

/// "optimal", "feasible", "error" or "not planned".
std::string status_of(const Job& job);

/// Empty unless the time ran short for some of the jobs. Then it says what more time could gain.
std::string more_time_words(std::span<const Job> jobs, Language language);

/// What else there is to know of the job. Mostly empty.
std::string note_on(const Job& job, Language language = Language::english);

}  // namespace estiva::batch
