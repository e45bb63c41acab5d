// A shipment as it goes today, trip by trip.
#pragma once

#include "heuristics/planner.hpp"
#include "usecases/batch/job.hpp"

namespace estiva::batch {

/// These two are for a job that has trips.
Money freight_today(const Job& job);
Volume holds_today(const Job& job);

/// Whether the plan costs more than today's trips, or leaves boxes. False for a job with no trips.
bool is_dearer_than_today(const Job& job, const Plan& plan);

/// Keeps the better of the job's plan and this one. One that is dearer than today is the worse.
void offer(Job& job, Plan plan);

/// A valid plan with each trip's boxes in its own truck, if one is found. It may pass the settings'
/// deadline, but not `last`.
std::optional<Plan> load_as_today(const Job& job, heuristics::Settings settings,
                                  heuristics::Clock::time_point last);

}  // namespace estiva::batch
