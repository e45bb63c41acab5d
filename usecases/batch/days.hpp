// All the lanes of a batch, one day at a time.
#pragma once

#include "usecases/batch/scheduler.hpp"
#include "usecases/search_request.hpp"

namespace estiva::batch {

/// Gives each job the plan for its date. A type that the lanes share goes first to the trucks that
/// have most that is due, and each job's shipment is left with its own part of that stock.
void plan_one_day(std::span<Job* const> jobs, heuristics::Settings settings,
                  const OnProgress& on_progress);

/// The name of the file for the lines that have not left. Empty unless the jobs kept their lines.
std::string waiting_name(std::span<const Job> jobs);
/// That file: every line of the table, less what is in the jobs' trucks.
std::string waiting_bytes(std::span<const Job> jobs);

/// Fills each job's `days`, by planning one day after another with only the orders that are ready.
/// A time limit that the request gives is for all the days, and ends at `deadline`.
void replay(std::span<Job* const> jobs, const usecases::SearchRequest& search,
            heuristics::Clock::time_point deadline, const OnProgress& on_progress);

}  // namespace estiva::batch
