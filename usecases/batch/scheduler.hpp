#pragma once

#include <functional>
#include <span>

#include "usecases/batch/store.hpp"

namespace estiva::batch {

/// Called after each search, from any thread but one at a time.
using OnProgress = std::function<void(std::size_t planned, std::size_t finished)>;

/// Plans the jobs, as many at a time as `settings` has threads, and saves each better plan. Every
/// job first gets a short search, and then those not yet proven share the time to the deadline, in
/// ever longer searches, with the most for the widest gap. Without a deadline each gets one search,
/// of the settings' iterations.
/// With no store, nothing is saved.
void plan_jobs(std::span<Job* const> jobs, const heuristics::Settings& settings, const Store* store,
               const OnProgress& on_progress);

}  // namespace estiva::batch
