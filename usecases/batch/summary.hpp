// A batch in figures: today's trips beside the plans.
#pragma once

#include <span>

#include "core/language.hpp"
#include "usecases/batch/job.hpp"

namespace estiva::batch {

/// `plan` is the job's own, unpacked.
Outcome outcome_of(const Job& job, const Plan& plan);

inline const Figures& figures_of(const Job& job) {
  return job.outcome.figures;
}
Figures total_of(std::span<const Job> jobs);

/// "optimal", "feasible", "error" or "not planned".
std::string status_of(const Job& job);

/// Empty unless the time ran short for some of the jobs. Then it says what more time could gain.
std::string more_time_words(std::span<const Job> jobs, Language language);

/// What else there is to know of the job. Mostly empty.
std::string note_on(const Job& job, Language language = Language::english);

/// The replay beside the plans that knew every order. Empty if there was none.
std::string replay_words(const Figures& total, Language language);

}  // namespace estiva::batch
