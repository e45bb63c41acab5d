#pragma once

#include <span>
#include <string>

#include "usecases/batch/job.hpp"

namespace estiva::cli {

/// A line a shipment, up to a screenful; the total; and what it saves on today's trips.
std::string batch_table(std::span<const batch::Job> jobs);

/// "[########------------] 120 of 250 planned, 117 finished".
std::string progress_bar(std::size_t planned, std::size_t finished, std::size_t all);

}  // namespace estiva::cli
